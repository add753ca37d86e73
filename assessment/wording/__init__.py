"""Puts a result's codes into words, in the active language."""

from .numbers import factor_text, number_text
from .texts import label, message_text, value_text, with_texts

__all__ = ["factor_text", "label", "message_text", "number_text", "value_text", "with_texts"]
