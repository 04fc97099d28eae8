"""One module or package a kind of drive, and beside them the steps that the kinds share."""
