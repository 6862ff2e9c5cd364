"""Copy cataloguing from other libraries' catalogues."""
