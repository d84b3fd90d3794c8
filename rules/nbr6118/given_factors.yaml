# A design may state a figure in place of the one computed, but may not weaken a factor of the standard.
standard: nbr6118
group: loads
rules:
  given.factors:
    <<: &factors
      title: {pt: Coeficientes informados, en: Factors that are given}
      clause: Table 11.2
      note:
        pt: Um coeficiente informado não pode ser menor que o da norma.
        en: A factor that is given may not be under the standard's.
    applies: given(psi2) or given(gamma_n)
    require:
      - &psi2 {when: given(psi2), that: psi2 >= computed(psi2)}
      - {when: given(gamma_n), clause: Table 13.2, that: gamma_n >= computed(gamma_n)}
    examples:
      - {like: cantilever, given: {given.gamma_n: 1.35}, verdict: pass}
      - {like: cantilever, given: {given.gamma_n: 1.34}, verdict: fail}
      - {like: solid, given: {use: office, given.psi2: 0.4}, verdict: pass}
      - {like: solid, given: {use: office, given.psi2: 0.39}, verdict: fail}
      - {like: solid, verdict: not_applicable}
  beam.given.factors:
    for: beam
    <<: *factors
    applies: given(psi2)
    require: [*psi2]
    examples:
      - {like: beam, given: {given.psi2: 0.3}, verdict: pass}
      - {like: beam, given: {given.psi2: 0.29}, verdict: fail}
  given.combinations:
    <<: &combinations
      title: {pt: Cargas combinadas e fluência informadas, en: Combined loads and creep that are given}
      clause: Table 11.1
      advisory: true
      note:
        pt: Estes valores embutem as cargas, γf, ψ2 ou a fluência. Informados mais de 1 % abaixo do calculado, eles os reduzem.
        en: These figures hold the loads, γf, ψ2 or the creep. Given more than 1 % under what is computed, they lower them.
      require:
        - {when: given(g) and known(computed(g)), that: g >= 99 % * computed(g)}
        - {when: given(p_d) and known(computed(p_d)), that: p_d >= 99 % * computed(p_d)}
        - {when: given(p_qp) and known(computed(p_qp)), clause: Table 11.2, that: p_qp >= 99 % * computed(p_qp)}
        - {when: given(alpha_f), clause: "17.3.2.1.2", that: alpha_f >= 99 % * computed(alpha_f)}
    examples:
      - {like: solid, given: {given.g: 3.97}, verdict: pass}  # 4
      - {like: solid, given: {given.g: 3.95}, verdict: warn}
      - {like: solid, given: {given.p_d: 7.63}, verdict: pass}  # 7.7
      - {like: solid, given: {given.p_d: 7.62}, verdict: warn}
      - {like: solid, given: {given.p_qp: 4.41}, verdict: pass}  # 4.45
      - {like: solid, given: {given.p_qp: 4.40}, verdict: warn}
      - {like: solid, given: {given.alpha_f: 1.31}, verdict: pass}  # 1.3227
      - {like: solid, given: {given.alpha_f: 1.30}, verdict: warn}
      - {like: solid, given: {live: null, given.p_d: 5}, verdict: not_applicable}
  beam.given.combinations:
    for: beam
    <<: *combinations
    examples:
      - {like: beam, given: {given.p_d: 31.2}, verdict: pass}  # 31.5
      - {like: beam, given: {given.p_d: 31.1}, verdict: warn}
