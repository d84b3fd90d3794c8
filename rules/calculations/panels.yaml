# A floor in plan, calculated by hand. Methods combine in the order of their files, so the tables build on this one.
for: [slab, beam, column, structure]
methods:
  separate_panels:
    title: {pt: lajes isoladas, en: separate panels}
    alternatives:
      - title: {pt: lajes isoladas e vigas contínuas (14.7.6), en: separate panels and continuous beams (14.7.6)}
        let:
          analysis:
            - {for: [slab, beam, column], when: in_plan, value: panels}
            - {for: structure, value: panels}
