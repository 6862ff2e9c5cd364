Undefined: Nije određen
