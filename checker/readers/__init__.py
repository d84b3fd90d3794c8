"""Readers that turn files into designs."""
