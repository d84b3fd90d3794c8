"""The beam report of TQS, RELGER.LST."""
