"""Binds the rule language to concrete floors: the inputs of the model, and the functions that rules may call."""
