standard: nbr6120
group: loads

tables:
  live_2019:
    title: {pt: Cargas acidentais mínimas, en: Least live loads}
    clause: Table 10
    unit: kN/m2
    rows:
      {residential: 1.5, residential_service: 2, residential_common: 3, attic: 2, ceiling: 0.1,
       balcony: 2.5, balcony_commercial: 3, balcony_public: 4, roof: 1.0, roof_solar: 1.5, corridor_public: 3,
       stair_private: 2.5, stair_public: 3, stair_mall: 4, stair_assembly: 5, office: 2.5, archive_sliding: 5,
       classroom: 3, school_toilet: 2, hospital_ward: 2, hospital_surgery: 3, hotel_room: 1.5,
       library_reading: 3, library_stacks: 6, shop: 4, shop_storage: 5,
       restaurant: 3, kitchen_commercial: 3, laboratory: 3, assembly_fixed: 4, assembly_movable: 5,
       gym: 5, dance_hall: 5, technical: 3, storage: 7.5}
    marks:
      {stair_assembly: single_source, restaurant: single_source, kitchen_commercial: single_source,
       laboratory: single_source, gym: single_source, dance_hall: single_source}
  live_1980:
    title: {pt: Cargas acidentais mínimas de 1980, en: Least live loads of 1980}
    clause: Table 2
    confirmed: single_source
    unit: kN/m2
    rows:
      {residential: 1.5, residential_service: 2, ceiling: 0.5, balcony: 1.5, balcony_commercial: 2, balcony_public: 3,
       roof: 0.5, corridor_public: 3, stair_private: 2.5, stair_public: 3, stair_mall: 3, stair_assembly: 3,
       office: 2, classroom: 3, school_toilet: 2, hospital_ward: 2, hospital_surgery: 2,
       library_reading: 2.5, library_stacks: 6, shop: 4, restaurant: 3, kitchen_commercial: 3, laboratory: 3,
       assembly_fixed: 3, assembly_movable: 4, gym: 5, dance_hall: 5}
    marks: {balcony_commercial: unconfirmed, balcony_public: unconfirmed}

quantities:
  live_least:
    title: {pt: Carga acidental mínima, en: Least live load}
    symbol: q_min
    unit: kN/m2
    cases:
      - {until: 1980, when: stair_in_room, clause: Table 2, value: "max(live_1980(use), live_1980(stair_use))"}
      - {until: 1980, clause: Table 2, value: live_1980(use)}
      - {when: stair_in_room, clause: Table 10, value: "max(live_2019(use), live_2019(stair_use))"}
      - {clause: Table 10, value: live_2019(use)}
    examples:
      - {like: stair, given: {use: residential}, value: 2.5}
      - {like: stair, given: {use: office}, edition: 1980, value: 3}
      - {like: stair, given: {use: storage}, value: 7.5}
      - {like: stair, given: {use: roof}, value: 1}
  stair_in_room:
    title: {pt: Escada com o uso de um ambiente, en: A stair with a room's use}
    value: >-
      stated(type) and type == stair
      and not use in [stair_private, stair_public, stair_mall, stair_assembly, ceiling, roof, roof_solar]
  stair_use:
    title: {pt: Uso de escada correspondente, en: The stair's use that goes with it}
    value: if(occupancy == dwelling, stair_private, stair_public)
  garage_least:
    title: {pt: Carga acidental mínima de garagem, en: Least live load of a garage}
    symbol: q_min
    unit: kN/m2
    clause: Table 13
    when: use == garage
    cases:
      - until: 1980
        when: light_vehicles
        clause: "2.2.1.6"
        confirmed: single_source
        value: 3 kN/m2 * min(1.43, max(1, 3 m / l_main))
      - until: 1980
        undetermined:
          pt: A edição de 1980 só dá a carga de garagens para automóveis.
          en: The 1980 edition gives a garage load for cars only.
      - {when: light_vehicles, value: 3 kN/m2}
      - {when: vehicle_weight <= 90 kN, value: 5 kN/m2}
      - {when: vehicle_weight <= 160 kN, value: 7 kN/m2}
      - {value: 10 kN/m2}
    examples:
      - {given: {use: garage, vehicle_weight: 30}, value: 3}
      - {given: {use: garage, vehicle_weight: 31}, value: 5}
      - {given: {use: garage, vehicle_weight: 90}, value: 5}
      - {given: {use: garage, vehicle_weight: 91}, value: 7}
      - {given: {use: garage, vehicle_weight: 160}, value: 7}
      - {given: {use: garage, vehicle_weight: 161}, value: 10}
      - {like: solid, given: {use: garage}, edition: 1980, value: 3}
      - {like: solid, given: {use: garage, lx: 2.5}, edition: 1980, value: 3.6}  # 3 × 3/2.5
      - {like: solid, given: {use: garage, lx: 2}, edition: 1980, value: 4.29}  # 3 × 1.43
      - {like: solid, given: {use: garage, vehicle_weight: 31}, edition: 1980, value: unknown}
  light_vehicles:
    title: {pt: Veículos leves, en: Light vehicles}
    value: vehicle_weight <= 30 kN

rules:
  load.live:
    title: {pt: Carga acidental mínima, en: Least live load}
    clause: {1980: "2.2.1.2, Table 2", 2019: "6.2, Table 10"}
    require:
      - {when: use != garage, that: live >= live_least}
      - when: use == garage
        clause: {1980: "2.2.1.6, Table 2", 2019: "6.6.1, Table 13"}
        that: live >= garage_least
    examples:
      - {given: {use: residential, live: 1.5}, verdict: pass}
      - {given: {use: residential, live: 1.49}, verdict: fail}
      - {given: {use: office, live: 2.5}, verdict: pass}
      - {given: {use: office, live: 2.49}, verdict: fail}
      - {given: {use: office, live: 2}, edition: 1980, verdict: pass}
      - {given: {use: office, live: 1.99}, edition: 1980, verdict: fail}
      - {given: {use: attic, live: 2}, edition: 1980, verdict: undetermined}
      - {given: {use: garage, live: 3}, verdict: pass}
      - {given: {use: garage, live: 2.99}, verdict: fail}
      - {given: {live: 10}, verdict: undetermined}
