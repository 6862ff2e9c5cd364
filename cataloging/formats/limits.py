"""Bounds on input, far above real use, so that a hostile file costs little time and memory."""

RECORD_BYTES = 4 * 1024 * 1024
NESTING = 64
MARKS_ON_A_LETTER = 500
