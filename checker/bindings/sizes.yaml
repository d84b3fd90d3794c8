# The sizes in which bars are commonly sold, with the wire that stirrups are usually made of.
sizes_mm: [5, 6.3, 8, 10, 12.5, 16, 20, 25, 32, 40]
