def bind(kind, values):
    return kind(**values)
