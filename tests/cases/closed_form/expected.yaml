joints.yaml:
  exit: 1
  members:
    middle:
      values: {md_x1: 10.354, md_x: 6.4458, wk_x1: 0, md_y1: 5.1975}
      # φ5 c/20 in CA-60 carries 4.65 kN·m.
      checks: {flexure.top@y1: pass, flexure.top@y2: fail, flexure.side@y2: not_applicable}
    thick:
      values: {p_collapse: 7.899}
    known:
      checks: {flexure.top@x2: undetermined, flexure.bottom@x: undetermined, shear.capacity@x1: undetermined}
chains.yaml:
  exit: 1
  members:
    A1:
      values: {md_2: 131.25, md_span: 73.828}
      checks: {beam.flexure@2: warn}
    B1:
      checks: {beam.flexure@2: fail}
    B2:
      checks: {beam.flexure@1: fail, beam.flexure@span: pass}
    C1:
      checks: {beam.flexure@2: fail}
    D1:
      checks: {beam.flexure@1: warn, beam.flexure@2: warn}
    E1:
      values: {md_2: 120.31, md_span: 80.54, vd_1: 78.75}
