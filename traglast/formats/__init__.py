"""What differs from Django's formats of a language."""
