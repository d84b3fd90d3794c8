# The reviewer's waivers for submissions/revision-b.yaml. With them, that design has no failure left.
waivers:
  - member: L3
    rule: cover.bottom
    design: revision-b.yaml
    utilisation: 1.25
    reason: Laje já concretada. A face inferior receberá revestimento de proteção.
    author: Revisão estrutural
