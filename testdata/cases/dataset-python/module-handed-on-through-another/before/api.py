import readers as sources
