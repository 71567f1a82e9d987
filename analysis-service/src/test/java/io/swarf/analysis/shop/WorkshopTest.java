package io.swarf.analysis.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.schema.Shop;
import io.swarf.schema.ShopMaterial;
import io.swarf.schema.json.PlainJson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkshopTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Aluminium 6061           | Aluminium
            Aluminum_6061-T651       | Aluminium
            6082-T6                  | Aluminium
            EN AW-7075               | Aluminium 7075
            1.4301                   | Stainless steel
            Stainless Steel 316L     | Stainless steel 316
            Steel, stainless         | Stainless steel
            Steel to EN 10025:2017   | Steel
            AISI 4140 steel          | Alloy steel
            Titanium 6-4             | Titanium Ti-6Al-4V
            Ti-6Al-4V                | Titanium Ti-6Al-4V
            Aluminium bronze         | Aluminium bronze
            Inconel 718              | Nickel alloy 718
            POM-C                    | POM
            pa6 gf30                 | Polyamide
            Generic                  |
            Absolutely special       |
            """)
    void aMaterialIsKnownByTheNamesThatFilesUse(String text, String name) {
        ShopMaterial found = Workshop.of(null).material(text);

        assertThat(found == null ? null : found.getName()).isEqualTo(name);
    }

    @Test
    void aShopsOwnMaterialComesFirstAndTheOthersStay() {
        Workshop shop =
                of("{'materials': [{'name': '6082', 'density': 2.71, 'cuttingSpeed': 800, 'specificEnergy': 0.7}]}");

        assertThat(shop.material("Aluminium 6082").getCuttingSpeed()).isEqualTo(800);
        assertThat(shop.material("POM").getDensity()).isEqualTo(1.41);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'tools': [{'kind': 'PLATE', 'millimetres': [5]}]}  | tools of the kind 'PLATE'
            {'stock': [{'kind': 'BAR'}]}                        | no size for BAR
            {'stock': [{'kind': 'BAR', 'inches': [-1]}]}        | -1.0 as the size of BAR
            {'rates': {'spindleSpeed': 0}}                      | rate spindleSpeed
            {'rates': {'rpm': 9000}}                            | the rate 'rpm'
            """)
    void nonsenseIsRefusedWithItsPlace(String json, String message) {
        assertThatThrownBy(() -> of(json))
                .isInstanceOf(RefusedInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void sizesComeInThePartsUnitsWhereTheShopHasThem() {
        Sizes drills = Workshop.of(null).sizes(Series.DRILL);
        Sizes own = of("{'stock': [{'kind': 'BAR', 'millimetres': [20, 30]}]}").sizes(Series.BAR);

        assertThat(drills.matching(6.35, false).text()).isEqualTo("1/4 in");
        assertThat(drills.matching(4.33, false)).isNull();
        assertThat(own.atLeast(25.4, true).text()).isEqualTo("30 mm");
        assertThat(own.atLeast(31, true)).isNull();
    }

    @Test
    void theSizesTellTheUnitsOfTheDrawing() {
        assertThat(DesignUnits.isInch(List.of(101.6, 50.8, 12.7, 5.1054))).isTrue();
        assertThat(DesignUnits.isInch(List.of(100.0, 60.0, 12.7, 6.6))).isFalse();
    }

    private static Workshop of(String json) {
        return Workshop.of(PlainJson.read(json.replace('\'', '"').getBytes(UTF_8), Shop.class));
    }
}
