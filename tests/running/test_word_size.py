"""`--word-size 64`, where numbers, unsigned numbers and floats have 64 bits."""

import pytest


@pytest.mark.parametrize(
    ("kind", "body", "rows"),
    [
        ("unsigned", "x = 0xffff000000401000 band 0x0000ffffffffffff", [4198400]),
        ("unsigned", "x = 15574819902156251753 / 3", [15574819902156251753 // 3]),
        ("unsigned", "x = 15574819902156251753 bshr 60", [13]),
        ("unsigned", "x = range(18446744073709551612, 18446744073709551615, 2)", [2**64 - 4, 2**64 - 2]),
        ("unsigned", "(x = 1 ; x = 18446744073709551615 ; x = 9223372036854775808), x > 1", [2**63, 2**64 - 1]),
        ("unsigned", 'x = as(to_number("-1"), unsigned)', [2**64 - 1]),
        ("unsigned", 'x = to_unsigned("18446744073709551615")', [2**64 - 1]),
        ("unsigned", "x = to_unsigned(10000000000000000000.0)", [10**19]),
        ("unsigned", "x = max y : { y = range(9223372036854775807, 9223372036854775810) }", [2**63 + 1]),
        ("number", "x = 2147483647 + 1", [2**31]),
        ("number", "x = range(5000000002, 5000000000)", [5000000001, 5000000002]),
        ("number", "x = range(0, 9), x = range(7, -9, -3)", [1, 4, 7]),
        ("number", 'x = strlen(substr("abcdef", 1, 3)) * 2 ^ 40', [3 * 2**40]),
        ("number", "x = 4000000000 + count : { y = range(0, 3), y >= 0 }", [4000000003]),
        ("number", "x = sum y : { y = range(3000000000, 3000000002) }", [6000000001]),
        ("number", "x = RAM_DOMAIN_SIZE", [64]),
        ("float", "x = 16777217.0 + to_float(to_number(2.5))", [16777219]),
        ("float", "x = mean y : { y = range(0.5, 2.0, 0.5) }", [1]),
        ("symbol", "x = cat(to_string(2.5), to_string(18446744073709551615u))", ["2.50000018446744073709551615"]),
    ],
)
def test_operators_have_64_bits(run, kind, body, rows):
    ran = run(f".decl r(x: {kind}) .output r r(x) :- {body}.", "--word-size=64")
    assert (ran.err, ran.result("r.csv").split()) == ("", list(map(str, rows)))


COPY = ".type P = [n: number, u: unsigned] .decl r(u: unsigned, p: P) .input r .output r"


def test_facts_come_back_whole_and_in_order(run):
    rows = ["7\t[-9223372036854775808, 18446744073709551615]\n", "18446744073709551615\tnil\n"]
    assert run(COPY, "--word-size=64", files={"r.facts": "".join(reversed(rows))}).result("r.csv") == "".join(rows)


@pytest.mark.parametrize("field", ["18446744073709551616", "-1"])
def test_a_field_past_64_bits_is_refused(run, field):
    ran = run(COPY, "--word-size=64", files={"r.facts": f"{field}\tnil\n"})
    assert ran.status == 2 and "from 0 to 18446744073709551615" in ran.err


def test_a_proof_has_the_same_values(run):
    source = ".decl a, b(x: unsigned) a(0xffff000000401000). b(x + 1) :- a(x)."
    assert "a(18446462598737039360)" in run(source, "--word-size=64", "--explain=b(18446462598737039361)").out
