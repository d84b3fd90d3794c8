# What the release offered, and the verdicts that it gave its examples.
api:
  check: [design, nbr6118, nbr6120, fill, rules, waivers, tolerance, refuse_given, suggest, lang]
  Check: [rule, at, verdict, kind, title, place, group, advisory, clause, source, confirmed, demand, capacity, unit, limit,
    utilisation, missing, reason, given, route, waiver, suggestions]
  Claim: [name, title, unit, claimed, computed, recomputed, status, missing, spoiled, changes]
  Member: [id, floor, kind, verdict, checks, assumptions, given, claims, remarks, weak_figures, takeoff, workings]
  DesignResult: [file, sha256, rules_sha256, standards, verdict, members, lang, project, standard_names, standard_notes, groups,
    counts, claim_counts, tallies, notices, ignored_columns, packs, replaced, waivers, suggested, takeoff, floors, prices,
    takeoff_notes]
  Result: [designs, lang, errors, waivers, tolerance, version]
flags:
  ? ''
  : [--version]
  check: [--all, --detail, --json, --junit, --nbr6118, --nbr6120, --no-suggest, --output, --refuse-given, --rules, --set,
    --strict, --suggest, --tolerance, --values, --waivers, -o]
  explain: [--depth, --nbr6118, --nbr6120, --rules, --set, --tolerance, --waivers]
  editions: [--nbr6118, --nbr6120, --rules, --set, --tolerance, --waivers]
  diff: [--nbr6118, --nbr6120, --rules, --set, --tolerance, --waivers]
  rules: []
  rules list: [--markdown, --rules]
  rules show: [--rules]
  rules test: [--rules]
  template: [--force]
  import: [--force, --output, -o]
rules: [bar.diameter, bar.spacing.bottom, bar.spacing.top, beam.bar.gap, beam.concrete_class, beam.cover, beam.crack, beam.deflection.camber,
  beam.deflection.live, beam.deflection.total, beam.ductility, beam.flexure, beam.shear.stirrups, beam.shear.strut, beam.skin,
  beam.steel.maximum, beam.steel.minimum, beam.stirrups.diameter, beam.stirrups.minimum, beam.stirrups.spacing, beam.width,
  cantilever.bottom_capacity, cantilever.bottom_steel, concrete.class, cover.bottom, cover.top, crack.bottom, crack.top, deflection.camber,
  deflection.grillage, deflection.live, deflection.total, deflection.walls, ductility.bottom, ductility.top, flexure.bottom,
  flexure.side, flexure.top, garage.equivalent_load, garage.flange_mesh, garage.wheel, garage.wheel_flange, lattice.height,
  lattice.load_test, lattice.mesh, lattice.mesh_spacing, lattice.spacing, lattice.topping, lattice.transverse_ribs, load.edge,
  load.guard, load.live, load.pattern, rib.flange_bending, rib.flange_thickness, rib.mesh, rib.spacing, rib.stirrup_spacing,
  rib.stirrups, rib.width, shear.capacity, steel.maximum, steel.minimum.bottom, steel.minimum.edge, steel.minimum.top, steel.secondary,
  thickness.minimum, vibration.frequency]
quantities: [a_immediate, a_live, a_total, alpha_f, as_1, as_2, as_flange, as_span, as_x, as_x1, as_x2, as_y, as_y1, as_y2,
  d_1, d_2, d_span, d_x, d_x1, d_x2, d_y, d_y1, d_y2, ecs, fctm, g, gamma_n, i_c, i_eq, i_ii, lx, ly, m_a, m_cr, md_1, md_2,
  md_flange, md_span, md_wheel, md_x, md_x1, md_x2, md_y, md_y1, md_y2, mrd_1, mrd_2, mrd_flange, mrd_span, mrd_x, mrd_x1,
  mrd_x2, mrd_y, mrd_y1, mrd_y2, p_collapse, p_d, p_qp, psi2, self_weight, vd_1, vd_2, vd_x1, vd_x2, vd_y1, vd_y2, vrd1_1,
  vrd1_2, vrd1_x1, vrd1_x2, vrd1_y1, vrd1_y2, vrd2_1, vrd2_2, vrd2_x1, vrd2_x2, vrd2_y1, vrd2_y2, vrd3_1, vrd3_2, vrd3_x1,
  vrd3_x2, vrd3_y1, vrd3_y2, wk_1, wk_2, wk_span, wk_x, wk_x1, wk_x2, wk_y, wk_y1, wk_y2, xd_1, xd_2, xd_flange, xd_span,
  xd_x, xd_x1, xd_x2, xd_y, xd_y1, xd_y2]
verdicts:
  apartment.yaml: {L1: pass, L2: pass, L3: pass, L4: fail, L5: pass, L6: pass, L7: pass, L8: pass, L9: fail, L10: pass, L11: pass,
    L12: pass, L13: pass, L14: pass, L15: pass, L16: fail, L17: fail, L18: pass, L19: pass, L20: fail, E1: pass, V1a: pass,
    V1b: pass, V1c: pass, V1d: pass, V1e: pass, V2a: pass, V2b: pass, V2c: pass, V2d: pass, V2e: pass, V3a: pass, V3b: pass,
    V3c: undetermined, V3d: pass, V3e: pass, V4a: pass, V4b: pass, V4c: pass, V4d: pass, V4e: pass, V5a: pass, V5b: pass,
    V5c: pass, V5d: pass, V5e: pass, V6a: pass, V6b: pass, V6c: pass, V6d: pass, V7a: pass, V7b: pass, V7c: pass, V7d: pass,
    V8a: pass, V8b: pass, V8c: pass, V8d: pass, V9a: fail, V9b: pass, V9c: pass, V9d: pass, V10a: pass, V10b: pass, V10c: pass,
    V10d: pass, V11a: pass, V11b: pass, V11c: pass, V11d: pass}
  garage.yaml: {L1: pass, L2: pass, L3: fail}
  lattice.yaml: {L1: pass, L2: pass, L3: pass}
  old-calculation.yaml: {L1: fail, L2: pass}
  planilha.csv: {L1: pass, L2: pass, L3: fail, L4: undetermined}
  ribbed.yaml: {L1: pass, L2: pass, V1a: pass, V1b: pass, V2a: pass, V2b: pass, V3: pass, V4: pass, V5: pass}
  solid.yaml: {L1: pass, L2: pass, V1a: pass, V1b: pass, V2a: pass, V2b: pass, V3: pass, V4: pass, V5: pass}
  submissions/revision-a.yaml: {L1: fail, L2: fail, L3: fail, V1: undetermined}
  submissions/revision-b.yaml: {L1: warn, L2: warn, L3: fail, V1: pass}
