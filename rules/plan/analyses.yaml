# Other admitted analyses. A strength check that fails the elastic model warns where one of these holds, for that
# member, for those that it leans on and for those that it gives its load to. A member is `admitted` to each, or not.
standard: nbr6118
analyses:
  redistributed:
    title: {pt: redistribuição de momentos no pavimento, en: redistribution of moments in the floor}
    clause: "14.6.4.3"
    groups: &strength [flexure, shear, punching]
  panels:
    title: {pt: lajes isoladas e vigas contínuas, en: separate panels and continuous beams}
    clause: "14.7.6"
    groups: *strength
  framed_panels:
    title: {pt: lajes isoladas e vigas ligadas aos pilares, en: separate panels and beams joined to the columns}
    clause: "14.7.6"
    groups: *strength
for: structure
quantities:
  redistributed_d:
    title: {pt: Solução com as seções plastificadas, en: Solution with the sections yielded}
    value: floor_yielded(plan, elastic_d, each_over(slabs, caps), each_over(beams, caps))
  beams_alone_elastic:
    title: {pt: Vigas sob as reações das lajes, en: Beams under the slabs' reactions}
    value: >-
      floor_beams_alone(plan, elastic_d, each_over(beams, bar_untwisted), each_over(columns, springs_panels),
      each_over(slabs, reactions), each_over(slabs, reactions_alternating), each_over(beams, loading_d),
      each_over(loads, loading_d))
  beams_alone_d:
    title: {pt: Vigas sob as reações das lajes com redistribuição, en: "Beams under the slabs' reactions, redistributed"}
    value: floor_beams_yielded(plan, beams_alone_elastic, each_over(beams, caps))
