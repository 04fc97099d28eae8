"""What roller, bush and silent chain drives share."""
