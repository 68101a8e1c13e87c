"""What is known of a building: its description, places, and the readers of its files."""
