"""What a correct record is. Nothing here knows of Django or a database."""
