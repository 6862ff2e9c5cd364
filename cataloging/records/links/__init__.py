"""Links between records, and their audit."""
