"""A careless typist, who enters real records in the wizards, and a judge of what comes out."""
