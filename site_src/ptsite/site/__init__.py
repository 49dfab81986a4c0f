"""From a project folder to a whole site: each round drawn or taken from the cache."""
