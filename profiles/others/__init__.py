"""Articles, maps, visual materials, computer files and mixed collections."""
