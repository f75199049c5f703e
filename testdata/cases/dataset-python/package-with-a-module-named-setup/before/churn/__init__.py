"""Reads visits."""
