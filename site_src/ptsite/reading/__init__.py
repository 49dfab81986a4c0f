"""From the files of a round or a site to the model, with every fault named by file and place."""
