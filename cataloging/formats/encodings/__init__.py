"""Character encodings: decoding them, and telling them apart by the bytes."""
