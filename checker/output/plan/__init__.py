"""The plan of each floor, with its members by verdict, moment, deflection and steel."""
