<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcmstation">
    <file alias="criteria/monochrome-agm12864a.criteria">spec/criteria/monochrome-agm12864a.criteria</file>
    <file alias="criteria/monochrome-rg12864b.criteria">spec/criteria/monochrome-rg12864b.criteria</file>
    <file alias="criteria/monochrome-rx2402a.criteria">spec/criteria/monochrome-rx2402a.criteria</file>
    <file alias="criteria/monochrome.criteria">spec/criteria/monochrome.criteria</file>
    <file alias="criteria/tft.criteria">spec/criteria/tft.criteria</file>
    <file alias="forms/feedback.form">feedback/feedback.form</file>
    <file alias="modules/AGM-12864A-201-T.module">spec/modules/AGM-12864A-201-T.module</file>
    <file alias="modules/RFC570B-EIW-DAN.module">spec/modules/RFC570B-EIW-DAN.module</file>
    <file alias="modules/RG12864B-BIW-V.module">spec/modules/RG12864B-BIW-V.module</file>
    <file alias="modules/RX2402A-FHW.module">spec/modules/RX2402A-FHW.module</file>
    <file alias="release-1.tsv">bench/release-1.tsv</file>
  </gresource>
</gresources>
