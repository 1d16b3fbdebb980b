package io.ingotdb.types.zone;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.Zone;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The zone abbreviations of PostgreSQL's default set. */
final class Abbreviations {
    /** Minutes east of Greenwich. */
    private static final Map<String, String> STANDARD = table("""
            ACST=570 ACT=-300 ACWST=525 AEST=600 AFT=270 AKST=-540 ALMT=360 AMT=-240 AST=-240 AWST=480 AZOT=-60
            BDT=360 BNT=480 BORT=480 BOT=-240 BRA=-180 BRT=-180 BTT=360 CAST=570 CCT=480 CET=60 CHAST=765 CHUT=600
            COT=-300 CST=-360 CXT=420 DDUT=600 EAT=180 EET=120 EGT=-60 EST=-300 FET=180 FJT=720 FNT=-120 GALT=-360
            GAMT=-540 GFT=-180 GILT=720 GMT=0 HKT=480 HST=-600 ICT=420 IRT=210 IST=120 JAYT=540 JST=540 KST=540
            LHST=630 LIGT=600 MART=-570 MET=60 MEZ=60 MHT=720 MMT=390 MPT=600 MST=-420 MUT=240 MVT=300 MYT=480
            NFT=-210 NPT=345 NST=-210 NZST=720 NZT=720 PET=-300 PGT=600 PHT=480 PKT=300 PMST=-180 PONT=660 PST=-480
            PWT=540 RET=240 SAST=120 SCT=240 TAHT=-600 TFT=300 TJT=300 TOT=780 TRUT=600 TVT=720 UCT=0 UT=0 UTC=0
            UYT=-180 UZT=300 VUT=660 WAKT=720 WAST=420 WAT=60 WET=0 WFT=720 WGT=-180 XJT=360 YAPT=600 Z=0 ZULU=0
            """);

    private static final Map<String, String> DAYLIGHT = table("""
            ACDT=630 ACSST=630 ADT=-180 AEDT=660 AESST=660 AKDT=-480 ALMST=420 AWSST=540 AZOST=0 BDST=120 BRST=-120
            BST=60 CADT=630 CDT=-300 CEST=120 CETDST=120 CHADT=825 CLST=-180 EDT=-240 EEST=180 EETDST=180 EGST=0
            FJST=780 FNST=-60 IDT=180 KDT=600 KGST=360 MDT=-360 MEST=120 MESZ=120 METDST=120 MSD=240 MUST=300
            NDT=-150 NZDT=780 PDT=-420 PKST=360 PMDT=-120 PYST=-180 SADT=630 ULAST=540 UYST=-120 UZST=360 WADT=480
            WDT=540 WETDST=60 WGST=-120 YEKST=360
            """);

    /** Abbreviations whose offset has changed, and so follows a region. */
    private static final Map<String, String> REGIONAL = table("""
            AMST=Asia/Yerevan ANAST=Asia/Anadyr ANAT=Asia/Anadyr ARST=America/Argentina/Buenos_Aires
            ART=America/Argentina/Buenos_Aires AZST=Asia/Baku AZT=Asia/Baku CKT=Pacific/Rarotonga
            CLT=America/Santiago DAVT=Antarctica/Davis EASST=Pacific/Easter EAST=Pacific/Easter FKST=Atlantic/Stanley
            FKT=Atlantic/Stanley GEST=Asia/Tbilisi GET=Asia/Tbilisi GYT=America/Guyana IOT=Indian/Chagos
            IRKST=Asia/Irkutsk IRKT=Asia/Irkutsk KGT=Asia/Bishkek KOST=Pacific/Kosrae KRAST=Asia/Krasnoyarsk
            KRAT=Asia/Krasnoyarsk LHDT=Australia/Lord_Howe LINT=Pacific/Kiritimati LKT=Asia/Colombo
            MAGST=Asia/Magadan MAGT=Asia/Magadan MAWT=Antarctica/Mawson MSK=Europe/Moscow NOVST=Asia/Novosibirsk
            NOVT=Asia/Novosibirsk NUT=Pacific/Niue OMSST=Asia/Omsk OMST=Asia/Omsk PETST=Asia/Kamchatka
            PETT=Asia/Kamchatka PYT=America/Asuncion SGT=Asia/Singapore TKT=Pacific/Fakaofo TMT=Asia/Ashgabat
            ULAT=Asia/Ulaanbaatar VET=America/Caracas VLAST=Asia/Vladivostok VLAT=Asia/Vladivostok
            VOLT=Europe/Volgograd YAKST=Asia/Yakutsk YAKT=Asia/Yakutsk YEKT=Asia/Yekaterinburg
            """);

    private Abbreviations() {}

    private static Map<String, String> table(String entries) {
        Map<String, String> table = new HashMap<>();
        for (String entry : entries.strip().replace('\n', ' ').split(" ", -1)) {
            int equals = entry.indexOf('=');
            table.put(entry.substring(0, equals), entry.substring(equals + 1));
        }
        return table;
    }

    static List<String> all() {
        return Stream.of(STANDARD, DAYLIGHT, REGIONAL)
                .flatMap(table -> table.keySet().stream())
                .sorted()
                .toList();
    }

    static boolean isDaylight(String abbreviation) {
        return DAYLIGHT.containsKey(abbreviation);
    }

    static @Nullable Zone find(String abbreviation) {
        String minutes = STANDARD.getOrDefault(abbreviation, DAYLIGHT.get(abbreviation));
        if (minutes != null) {
            return new Zone.Fixed(abbreviation, abbreviation, Integer.parseInt(minutes) * 60);
        }
        String region = REGIONAL.get(abbreviation);
        if (region == null) {
            return null;
        }
        RegionZone zone = requireNonNull(ZoneDatabase.REGIONS.get(region.toUpperCase(Locale.ROOT)));
        return Objects.requireNonNullElse(zone.meaningOf(abbreviation), zone);
    }
}
