sections:
  # The shared reader, and after it the units of maps, pictures, films and computer files.
  extent:
    questions:
      extent: {reads: profiles.others.extent.units}
