"""Starting, watching and backing up the service."""
