"""The wizard: any step of any kind, drawn in the frame."""
