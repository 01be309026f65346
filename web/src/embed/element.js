// Defines <cascade-lab>.
