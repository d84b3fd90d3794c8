"""What a formula cannot say, as pure array functions. No figure of a standard is here."""
