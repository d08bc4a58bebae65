"""A pattern's methods, by family. Their names, arguments and results are Strudel's."""
