def add_bars(*a):
    return [], []
