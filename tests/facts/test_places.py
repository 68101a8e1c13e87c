import subprocess
import sys
from collections import Counter

import pytest

from facts import InputError, places
from facts.model.site import Site
from tests.facts.helpers import ONE_STOREY, problem, read


def locate(**site):
    return places.locate(Site(**site))


def refusal(**site):
    with pytest.raises(InputError) as caught:
        locate(**site)
    [only] = caught.value.problems
    return only


def every_district():
    return [each for department in range(1, 26) for each in places.search(f"{department:02}", limit=500)]


def test_the_table_has_every_district():
    assert Counter(each.confidence for each in every_district()) == {
        "confirmed": 1847,
        "inherited": 43,
        "disputed": 3,
    }


def test_each_district_is_found_by_its_full_name():
    for each in every_district():
        found = locate(district=each.district.upper(), province=each.province, department=each.department)
        assert each.ubigeo in found.ubigeo


@pytest.mark.parametrize(
    ("ubigeo", "zones"),
    [
        ("150122", (3, 4, 4)),  # Miraflores, Lima
        ("020203", (3, 4, 3)),  # Huacllán changed zone in 2026
        ("080807", (2, None, 3)),  # Suyckutambo is in doubt in 2016
        ("160101", (1, 1, 1)),  # Iquitos
    ],
)
def test_zones(ubigeo, zones):
    found = locate(ubigeo=ubigeo)
    assert (found.zone_2003, found.zone_2016, found.zone_2026) == zones


@pytest.mark.parametrize(
    ("name", "ubigeo"),
    [
        ("  JESUS  MARIA ", "150113"),
        ("Distrito de Breña", "150105"),
        ("Nazca", "110301"),
        ("Quimbiri", "080907"),
    ],
)
def test_names_and_former_names(name, ubigeo):
    assert locate(district=name).ubigeo == ubigeo


def test_namesakes_in_different_zones_are_listed():
    message = refusal(district="miraflores").message.es
    for region in ("Arequipa, Arequipa", "Huamalíes, Huánuco", "Lima, Lima", "Yauyos, Lima"):
        assert region in message
    assert "Yauyos" in refusal(district="miraflores", department="Lima").message.es
    assert locate(district="miraflores", province="lima").label == "Miraflores (Lima, Lima)"


def test_surco_is_not_silently_the_one_in_the_sierra():
    assert "Santiago de Surco" in refusal(district="Surco").message.es
    assert locate(district="Surco", province="Lima").ubigeo == "150140"


def test_namesakes_in_the_same_zones_are_accepted():
    found = locate(district="La Victoria")
    assert found.zone_2026 == 4
    assert found.label == "La Victoria (Chiclayo, Lambayeque o Lima, Lima: misma zona)"


def test_a_near_miss_gets_suggestions_from_its_province_first():
    assert "¿Quiso decir Miraflores (Yauyos" in refusal(district="Mirafores", province="Yauyos").message.es


@pytest.mark.parametrize(
    ("site", "field"),
    [
        ({"ubigeo": "150122", "district": "Barranco"}, "site.district"),
        ({"ubigeo": "150122", "province": "Yauyos"}, "site.province"),
        ({"district": "Barranco", "department": "Cusco"}, "site.department"),
        ({"ubigeo": "159999"}, "site.ubigeo"),
    ],
)
def test_contradictions(site, field):
    assert refusal(**site).field == field


def test_a_site_that_names_no_district():
    assert places.locate(None) is None
    assert locate(department="Lima") is None


def test_search():
    assert places.search("miraflores lima")[0].ubigeo == "150122"
    assert places.search("barrnco")[0].district == "Barranco"
    assert places.search("80101")[0].district == "Cusco"
    assert len(places.search("san", limit=3)) == 3
    assert places.search(" ") == []


def test_a_place_is_checked_on_reading_unless_it_is_in_el_salvador():
    site = ONE_STOREY + "site:\n  district: Soyapango\n"
    assert (problem(site).field, problem(site).line) == ("site.district", 3)
    assert read(site + "edition: sv-marn-draft").site.district == "Soyapango"


def test_a_clean_json_file_loads_no_heavy_library_and_no_name_index():
    script = (
        'import sys, facts; facts.loads(b\'{"site": {"ubigeo": "150122"}, "storeys": [{}]}\');'
        "print(facts.places._names.cache_info().currsize, "
        "{'rapidfuzz', 'openpyxl', 'yaml'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "0 set()"
