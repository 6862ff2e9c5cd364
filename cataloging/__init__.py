"""The Django project, and the file formats it exchanges."""
