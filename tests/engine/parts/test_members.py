from tests.engine.bench import material, part

OUTER, CROSS, INNER = map(material, ("CLT-C24", "CLT-C16", "GL28h"))
PANEL = part("CLT-C24", 100, layers=(20,) * 5, cross_material=CROSS, inner_material=INNER)


def test_each_layer_of_clt_has_its_class():
    assert [each.material for each in PANEL.layup] == [OUTER, CROSS, INNER, CROSS, OUTER]


def test_the_densest_layer_sets_the_spacings_and_the_lightest_the_hold():
    assert (PANEL.densest, PANEL.lightest.rho_k) == (425, 310)
