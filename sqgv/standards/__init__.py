"""The standards as data, in inches, deg F and psi."""
