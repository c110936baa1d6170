"""Heat-transfer relations as pure SI functions on arrays, one module a topic."""
