commissioning_sources = []
