"""The local web page and its JSON API. It keeps no state: the address holds the inputs."""
