"""One-way slabs, ribs and stairs that continue into each other, as beams of unit width."""
