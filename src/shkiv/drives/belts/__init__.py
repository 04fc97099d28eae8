"""What the friction belts share: V, flat, round, ribbed and variator belts."""
