//! plantri's codes, on what plantri printed.

use super::*;

/// The same maps in ascii code, with `-a`, and in double code, with `-T`, which leaves no doubt of the edges.
const CODES: [(&str, &str); 17] = [
    ("4 bcd,adc,abd,acb", "4 ABC ADE CFD BEF 4 AEB BFC CDA DFE"),
    ("4 bc,acdc,abdb,bc", "4 AB CD BECF AFDE 4 AEB BFA CED DFC"),
    ("4 b,abcdcb,bbd,bc", "4 A BC DBE AFECDF 4 AFA BDC CEB EFD"),
    ("4 b,abcbdbcb,bb,b", "4 A B CD AECFBFDE 4 AEA BFB CED DFC"),
    ("4 b,abbcbbdbb,b,b", "4 A B C DADECEFBF 4 ADA BFB CEC DFE"),
    ("4 b,abccb,bbcdc,c", "4 A B CDBDE CFAFE 4 AFA BDB CED EFC"),
    (
        "5 bcdc,acec,abebad,ac,bc",
        "5 ABCD EDFBGH FC AEIG IH 6 AGB BFC CFD DEA GIH HIE",
    ),
    (
        "5 bbc,acabdedb,ab,bbe,bd",
        "5 ABC BDEFGDAH HC GIE IF 6 ADB BHC CHA DGE EIF FIG",
    ),
    (
        "5 bcbada,aacc,abcecb,a,c",
        "5 ABCDED ACFG E GHIHFB I 6 AGB BFC CAD DEE FHG HII",
    ),
    (
        "5 b,abbcdcbbebb,bbd,bc,b",
        "5 A BCD E FAFGDHBGIEI HC 6 AFA BHC CHD DGB EIE FIG",
    ),
    (
        "5 b,abbcbdbcbbebb,bb,b,b",
        "5 A BC D EAEFCGHGBFIDI H 6 AEA BGC CFB DID EIF GHH",
    ),
    ("4 bcb,aad,add,bcc", "4 AEB BFA CED DFC 4 AB CD BECF AFDE"),
    ("4 aba,acc,bdb,cdd", "4 AEA BFB CED DFC 4 A B CD AECFBFDE"),
    (
        "5 bbcc,adda,aeea,beeb,cddc",
        "5 AFJB BJIC CIHD DHGE EGFA 7 ABCDE AF FGHIJ EG DH CI BJ",
    ),
    (
        "5 bbcd,adca,abee,aeeb,cddc",
        "5 ADEB BJGC CFDA FHIE GJIH 7 ABC AD EDF CGHF BEIJ JG IH",
    ),
    (
        "5 bbcd,aeca,abed,acee,bddc",
        "5 AEFB BIJC CJHD DGEA GHIF 7 ABCD AE FEG HGD FIB IHJ JC",
    ),
    (
        "12 bcdef,afghc,abhid,acije,adjkf,aekgb,bfklh,bglic,chljd,dilke,ejlgf,gkjih",
        r"12 ABCDE AFGHI BIJKL CLMNO DOPQR ERSTF GTUVW HWXYJ KYZ[M N[\]P Q]^US V^\ZX 20 AIB BLC COD DRE EFA FTG GWH HJI JYK KML M[N NPO P]Q QSR SUT U^V VXW XZY Z\[ \^]",
    ),
];

#[test]
fn parallel_edges_and_loops_are_paired_as_the_double_code_pairs_them() {
    for (ascii, double) in CODES {
        let lists = ascii.split_once(' ').unwrap().1.split(',');
        let mut file = b">>planar_code<<".to_vec();
        file.push(lists.clone().count() as u8);
        file.extend(lists.flat_map(|list| list.bytes().map(|it| it - b'a' + 1).chain([0])));
        let expected = reading(double);
        assert_eq!(expected.warnings, [""; 0], "{double}");
        for text in [ascii, &decode(&file).unwrap()] {
            let found = reading(text);
            assert!(
                found.hypermap.isomorphism_to(&expected.hypermap).is_some(),
                "{text}"
            );
            assert_eq!(found.warnings, [""; 0], "{text}");
        }
    }
}

#[test]
fn edge_code_is_read_with_either_header() {
    let short = [8, 0, 1, 255, 2, 0, 255, 1, 2];
    let long = [0, 0x22, 0, 9, 0, 0, 1, 0, 255, 1, 0, 0, 0];
    let file = [&b">>edge_code<<"[..], &short, &long].concat();
    let text = decode(&file).unwrap();
    let maps = ["1", "2"].map(|key| facts(&read_as(&text, key).unwrap().hypermap));
    assert_eq!(maps, [[6, 0, 3, 3, 2, 6], [4, 0, 2, 2, 2, 4]]);
    let refusal = decode(&file[..file.len() - 1]).unwrap_err();
    assert!(refusal.to_string().contains("at map 2"));
}

#[test]
fn what_the_codes_leave_open_or_get_wrong_is_said() {
    // Vertex b could have two loops side by side, or one inside the other.
    all_are_refused("edge code", &["2 b,abbbb"]);
    all_are_refused("more often", &["2 bbb,aa"]);
    all_are_refused("announces 3", &["3 ABC ACB 3 AC BA CB"]);
    warns("2 ABC ACB 3 AC BA CC", "not the faces");
    assert_eq!(
        reading("2 bb,aa").names,
        ["a→b_1", "a→b_2", "b→a_1", "b→a_2"]
    );
}
