// Written by Tapline from the design "downconverter". A new build replaces this file.

// One file holds the whole design.
// verilator lint_off DECLFILENAME

// Stage "tuner", from downconverter.ts:15: -0.125 cycles per sample
// Latency: 5 clocks
module downconverter_tuner (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [13:0] in_data,     // s14.13
  output wire               out_valid,   // u1
  output wire signed [30:0] out_data_re, // s31.29
  output wire signed [30:0] out_data_im  // s31.29
);
  reg  signed [17:0] phase_rom [0:1023];   // s18.16
  reg  signed [17:0] phase_rom_2 [0:1023]; // s18.16
  reg  [31:0]        phase;
  reg  [11:0]        phase_d1;
  reg                in_valid_d1;
  reg  signed [17:0] phase_word_d1;        // s18.16
  reg  signed [17:0] phase_word_d1_2;      // s18.16
  reg  [1:0]         quadrant;
  reg                in_valid_d2;
  reg                in_valid_d3;
  reg                in_valid_d4;
  reg  signed [13:0] in_data_d1;           // s14.13
  reg  signed [13:0] in_data_d2;           // s14.13
  reg                in_valid_d5;
  wire [30:0]        dsp_resulta;
  wire [30:0]        dsp_resultb;

  initial begin
    phase_rom[0] = 18'd65536;
    phase_rom[1] = 18'd65536;
    phase_rom[2] = 18'd65536;
    phase_rom[3] = 18'd65535;
    phase_rom[4] = 18'd65535;
    phase_rom[5] = 18'd65534;
    phase_rom[6] = 18'd65533;
    phase_rom[7] = 18'd65532;
    phase_rom[8] = 18'd65531;
    phase_rom[9] = 18'd65530;
    phase_rom[10] = 18'd65528;
    phase_rom[11] = 18'd65527;
    phase_rom[12] = 18'd65525;
    phase_rom[13] = 18'd65523;
    phase_rom[14] = 18'd65521;
    phase_rom[15] = 18'd65519;
    phase_rom[16] = 18'd65516;
    phase_rom[17] = 18'd65514;
    phase_rom[18] = 18'd65511;
    phase_rom[19] = 18'd65508;
    phase_rom[20] = 18'd65505;
    phase_rom[21] = 18'd65502;
    phase_rom[22] = 18'd65499;
    phase_rom[23] = 18'd65495;
    phase_rom[24] = 18'd65492;
    phase_rom[25] = 18'd65488;
    phase_rom[26] = 18'd65484;
    phase_rom[27] = 18'd65480;
    phase_rom[28] = 18'd65476;
    phase_rom[29] = 18'd65471;
    phase_rom[30] = 18'd65467;
    phase_rom[31] = 18'd65462;
    phase_rom[32] = 18'd65457;
    phase_rom[33] = 18'd65452;
    phase_rom[34] = 18'd65447;
    phase_rom[35] = 18'd65442;
    phase_rom[36] = 18'd65436;
    phase_rom[37] = 18'd65430;
    phase_rom[38] = 18'd65425;
    phase_rom[39] = 18'd65419;
    phase_rom[40] = 18'd65413;
    phase_rom[41] = 18'd65406;
    phase_rom[42] = 18'd65400;
    phase_rom[43] = 18'd65393;
    phase_rom[44] = 18'd65387;
    phase_rom[45] = 18'd65380;
    phase_rom[46] = 18'd65373;
    phase_rom[47] = 18'd65366;
    phase_rom[48] = 18'd65358;
    phase_rom[49] = 18'd65351;
    phase_rom[50] = 18'd65343;
    phase_rom[51] = 18'd65336;
    phase_rom[52] = 18'd65328;
    phase_rom[53] = 18'd65320;
    phase_rom[54] = 18'd65311;
    phase_rom[55] = 18'd65303;
    phase_rom[56] = 18'd65294;
    phase_rom[57] = 18'd65286;
    phase_rom[58] = 18'd65277;
    phase_rom[59] = 18'd65268;
    phase_rom[60] = 18'd65259;
    phase_rom[61] = 18'd65249;
    phase_rom[62] = 18'd65240;
    phase_rom[63] = 18'd65230;
  end
  initial begin
    phase_rom[64] = 18'd65220;
    phase_rom[65] = 18'd65210;
    phase_rom[66] = 18'd65200;
    phase_rom[67] = 18'd65190;
    phase_rom[68] = 18'd65180;
    phase_rom[69] = 18'd65169;
    phase_rom[70] = 18'd65159;
    phase_rom[71] = 18'd65148;
    phase_rom[72] = 18'd65137;
    phase_rom[73] = 18'd65126;
    phase_rom[74] = 18'd65114;
    phase_rom[75] = 18'd65103;
    phase_rom[76] = 18'd65091;
    phase_rom[77] = 18'd65079;
    phase_rom[78] = 18'd65067;
    phase_rom[79] = 18'd65055;
    phase_rom[80] = 18'd65043;
    phase_rom[81] = 18'd65031;
    phase_rom[82] = 18'd65018;
    phase_rom[83] = 18'd65006;
    phase_rom[84] = 18'd64993;
    phase_rom[85] = 18'd64980;
    phase_rom[86] = 18'd64967;
    phase_rom[87] = 18'd64953;
    phase_rom[88] = 18'd64940;
    phase_rom[89] = 18'd64926;
    phase_rom[90] = 18'd64912;
    phase_rom[91] = 18'd64899;
    phase_rom[92] = 18'd64884;
    phase_rom[93] = 18'd64870;
    phase_rom[94] = 18'd64856;
    phase_rom[95] = 18'd64841;
    phase_rom[96] = 18'd64827;
    phase_rom[97] = 18'd64812;
    phase_rom[98] = 18'd64797;
    phase_rom[99] = 18'd64782;
    phase_rom[100] = 18'd64766;
    phase_rom[101] = 18'd64751;
    phase_rom[102] = 18'd64735;
    phase_rom[103] = 18'd64720;
    phase_rom[104] = 18'd64704;
    phase_rom[105] = 18'd64688;
    phase_rom[106] = 18'd64672;
    phase_rom[107] = 18'd64655;
    phase_rom[108] = 18'd64639;
    phase_rom[109] = 18'd64622;
    phase_rom[110] = 18'd64605;
    phase_rom[111] = 18'd64588;
    phase_rom[112] = 18'd64571;
    phase_rom[113] = 18'd64554;
    phase_rom[114] = 18'd64536;
    phase_rom[115] = 18'd64519;
    phase_rom[116] = 18'd64501;
    phase_rom[117] = 18'd64483;
    phase_rom[118] = 18'd64465;
    phase_rom[119] = 18'd64447;
    phase_rom[120] = 18'd64429;
    phase_rom[121] = 18'd64410;
    phase_rom[122] = 18'd64392;
    phase_rom[123] = 18'd64373;
    phase_rom[124] = 18'd64354;
    phase_rom[125] = 18'd64335;
    phase_rom[126] = 18'd64316;
    phase_rom[127] = 18'd64296;
  end
  initial begin
    phase_rom[128] = 18'd64277;
    phase_rom[129] = 18'd64257;
    phase_rom[130] = 18'd64237;
    phase_rom[131] = 18'd64217;
    phase_rom[132] = 18'd64197;
    phase_rom[133] = 18'd64177;
    phase_rom[134] = 18'd64156;
    phase_rom[135] = 18'd64136;
    phase_rom[136] = 18'd64115;
    phase_rom[137] = 18'd64094;
    phase_rom[138] = 18'd64073;
    phase_rom[139] = 18'd64052;
    phase_rom[140] = 18'd64031;
    phase_rom[141] = 18'd64009;
    phase_rom[142] = 18'd63987;
    phase_rom[143] = 18'd63966;
    phase_rom[144] = 18'd63944;
    phase_rom[145] = 18'd63922;
    phase_rom[146] = 18'd63899;
    phase_rom[147] = 18'd63877;
    phase_rom[148] = 18'd63854;
    phase_rom[149] = 18'd63832;
    phase_rom[150] = 18'd63809;
    phase_rom[151] = 18'd63786;
    phase_rom[152] = 18'd63763;
    phase_rom[153] = 18'd63739;
    phase_rom[154] = 18'd63716;
    phase_rom[155] = 18'd63692;
    phase_rom[156] = 18'd63668;
    phase_rom[157] = 18'd63645;
    phase_rom[158] = 18'd63621;
    phase_rom[159] = 18'd63596;
    phase_rom[160] = 18'd63572;
    phase_rom[161] = 18'd63547;
    phase_rom[162] = 18'd63523;
    phase_rom[163] = 18'd63498;
    phase_rom[164] = 18'd63473;
    phase_rom[165] = 18'd63448;
    phase_rom[166] = 18'd63423;
    phase_rom[167] = 18'd63397;
    phase_rom[168] = 18'd63372;
    phase_rom[169] = 18'd63346;
    phase_rom[170] = 18'd63320;
    phase_rom[171] = 18'd63294;
    phase_rom[172] = 18'd63268;
    phase_rom[173] = 18'd63242;
    phase_rom[174] = 18'd63215;
    phase_rom[175] = 18'd63189;
    phase_rom[176] = 18'd63162;
    phase_rom[177] = 18'd63135;
    phase_rom[178] = 18'd63108;
    phase_rom[179] = 18'd63081;
    phase_rom[180] = 18'd63054;
    phase_rom[181] = 18'd63026;
    phase_rom[182] = 18'd62998;
    phase_rom[183] = 18'd62971;
    phase_rom[184] = 18'd62943;
    phase_rom[185] = 18'd62915;
    phase_rom[186] = 18'd62886;
    phase_rom[187] = 18'd62858;
    phase_rom[188] = 18'd62830;
    phase_rom[189] = 18'd62801;
    phase_rom[190] = 18'd62772;
    phase_rom[191] = 18'd62743;
  end
  initial begin
    phase_rom[192] = 18'd62714;
    phase_rom[193] = 18'd62685;
    phase_rom[194] = 18'd62655;
    phase_rom[195] = 18'd62626;
    phase_rom[196] = 18'd62596;
    phase_rom[197] = 18'd62566;
    phase_rom[198] = 18'd62536;
    phase_rom[199] = 18'd62506;
    phase_rom[200] = 18'd62476;
    phase_rom[201] = 18'd62445;
    phase_rom[202] = 18'd62415;
    phase_rom[203] = 18'd62384;
    phase_rom[204] = 18'd62353;
    phase_rom[205] = 18'd62322;
    phase_rom[206] = 18'd62291;
    phase_rom[207] = 18'd62260;
    phase_rom[208] = 18'd62228;
    phase_rom[209] = 18'd62197;
    phase_rom[210] = 18'd62165;
    phase_rom[211] = 18'd62133;
    phase_rom[212] = 18'd62101;
    phase_rom[213] = 18'd62069;
    phase_rom[214] = 18'd62036;
    phase_rom[215] = 18'd62004;
    phase_rom[216] = 18'd61971;
    phase_rom[217] = 18'd61939;
    phase_rom[218] = 18'd61906;
    phase_rom[219] = 18'd61873;
    phase_rom[220] = 18'd61839;
    phase_rom[221] = 18'd61806;
    phase_rom[222] = 18'd61772;
    phase_rom[223] = 18'd61739;
    phase_rom[224] = 18'd61705;
    phase_rom[225] = 18'd61671;
    phase_rom[226] = 18'd61637;
    phase_rom[227] = 18'd61603;
    phase_rom[228] = 18'd61568;
    phase_rom[229] = 18'd61534;
    phase_rom[230] = 18'd61499;
    phase_rom[231] = 18'd61464;
    phase_rom[232] = 18'd61429;
    phase_rom[233] = 18'd61394;
    phase_rom[234] = 18'd61359;
    phase_rom[235] = 18'd61324;
    phase_rom[236] = 18'd61288;
    phase_rom[237] = 18'd61253;
    phase_rom[238] = 18'd61217;
    phase_rom[239] = 18'd61181;
    phase_rom[240] = 18'd61145;
    phase_rom[241] = 18'd61108;
    phase_rom[242] = 18'd61072;
    phase_rom[243] = 18'd61035;
    phase_rom[244] = 18'd60999;
    phase_rom[245] = 18'd60962;
    phase_rom[246] = 18'd60925;
    phase_rom[247] = 18'd60888;
    phase_rom[248] = 18'd60851;
    phase_rom[249] = 18'd60813;
    phase_rom[250] = 18'd60776;
    phase_rom[251] = 18'd60738;
    phase_rom[252] = 18'd60700;
    phase_rom[253] = 18'd60662;
    phase_rom[254] = 18'd60624;
    phase_rom[255] = 18'd60586;
  end
  initial begin
    phase_rom[256] = 18'd60547;
    phase_rom[257] = 18'd60509;
    phase_rom[258] = 18'd60470;
    phase_rom[259] = 18'd60431;
    phase_rom[260] = 18'd60392;
    phase_rom[261] = 18'd60353;
    phase_rom[262] = 18'd60314;
    phase_rom[263] = 18'd60275;
    phase_rom[264] = 18'd60235;
    phase_rom[265] = 18'd60195;
    phase_rom[266] = 18'd60156;
    phase_rom[267] = 18'd60116;
    phase_rom[268] = 18'd60075;
    phase_rom[269] = 18'd60035;
    phase_rom[270] = 18'd59995;
    phase_rom[271] = 18'd59954;
    phase_rom[272] = 18'd59914;
    phase_rom[273] = 18'd59873;
    phase_rom[274] = 18'd59832;
    phase_rom[275] = 18'd59791;
    phase_rom[276] = 18'd59750;
    phase_rom[277] = 18'd59708;
    phase_rom[278] = 18'd59667;
    phase_rom[279] = 18'd59625;
    phase_rom[280] = 18'd59583;
    phase_rom[281] = 18'd59541;
    phase_rom[282] = 18'd59499;
    phase_rom[283] = 18'd59457;
    phase_rom[284] = 18'd59415;
    phase_rom[285] = 18'd59372;
    phase_rom[286] = 18'd59330;
    phase_rom[287] = 18'd59287;
    phase_rom[288] = 18'd59244;
    phase_rom[289] = 18'd59201;
    phase_rom[290] = 18'd59158;
    phase_rom[291] = 18'd59114;
    phase_rom[292] = 18'd59071;
    phase_rom[293] = 18'd59027;
    phase_rom[294] = 18'd58983;
    phase_rom[295] = 18'd58940;
    phase_rom[296] = 18'd58896;
    phase_rom[297] = 18'd58851;
    phase_rom[298] = 18'd58807;
    phase_rom[299] = 18'd58763;
    phase_rom[300] = 18'd58718;
    phase_rom[301] = 18'd58673;
    phase_rom[302] = 18'd58628;
    phase_rom[303] = 18'd58583;
    phase_rom[304] = 18'd58538;
    phase_rom[305] = 18'd58493;
    phase_rom[306] = 18'd58448;
    phase_rom[307] = 18'd58402;
    phase_rom[308] = 18'd58356;
    phase_rom[309] = 18'd58311;
    phase_rom[310] = 18'd58265;
    phase_rom[311] = 18'd58219;
    phase_rom[312] = 18'd58172;
    phase_rom[313] = 18'd58126;
    phase_rom[314] = 18'd58079;
    phase_rom[315] = 18'd58033;
    phase_rom[316] = 18'd57986;
    phase_rom[317] = 18'd57939;
    phase_rom[318] = 18'd57892;
    phase_rom[319] = 18'd57845;
  end
  initial begin
    phase_rom[320] = 18'd57798;
    phase_rom[321] = 18'd57750;
    phase_rom[322] = 18'd57703;
    phase_rom[323] = 18'd57655;
    phase_rom[324] = 18'd57607;
    phase_rom[325] = 18'd57559;
    phase_rom[326] = 18'd57511;
    phase_rom[327] = 18'd57463;
    phase_rom[328] = 18'd57414;
    phase_rom[329] = 18'd57366;
    phase_rom[330] = 18'd57317;
    phase_rom[331] = 18'd57268;
    phase_rom[332] = 18'd57219;
    phase_rom[333] = 18'd57170;
    phase_rom[334] = 18'd57121;
    phase_rom[335] = 18'd57072;
    phase_rom[336] = 18'd57022;
    phase_rom[337] = 18'd56972;
    phase_rom[338] = 18'd56923;
    phase_rom[339] = 18'd56873;
    phase_rom[340] = 18'd56823;
    phase_rom[341] = 18'd56773;
    phase_rom[342] = 18'd56722;
    phase_rom[343] = 18'd56672;
    phase_rom[344] = 18'd56621;
    phase_rom[345] = 18'd56571;
    phase_rom[346] = 18'd56520;
    phase_rom[347] = 18'd56469;
    phase_rom[348] = 18'd56418;
    phase_rom[349] = 18'd56367;
    phase_rom[350] = 18'd56315;
    phase_rom[351] = 18'd56264;
    phase_rom[352] = 18'd56212;
    phase_rom[353] = 18'd56160;
    phase_rom[354] = 18'd56108;
    phase_rom[355] = 18'd56056;
    phase_rom[356] = 18'd56004;
    phase_rom[357] = 18'd55952;
    phase_rom[358] = 18'd55900;
    phase_rom[359] = 18'd55847;
    phase_rom[360] = 18'd55794;
    phase_rom[361] = 18'd55742;
    phase_rom[362] = 18'd55689;
    phase_rom[363] = 18'd55636;
    phase_rom[364] = 18'd55582;
    phase_rom[365] = 18'd55529;
    phase_rom[366] = 18'd55476;
    phase_rom[367] = 18'd55422;
    phase_rom[368] = 18'd55368;
    phase_rom[369] = 18'd55314;
    phase_rom[370] = 18'd55260;
    phase_rom[371] = 18'd55206;
    phase_rom[372] = 18'd55152;
    phase_rom[373] = 18'd55098;
    phase_rom[374] = 18'd55043;
    phase_rom[375] = 18'd54989;
    phase_rom[376] = 18'd54934;
    phase_rom[377] = 18'd54879;
    phase_rom[378] = 18'd54824;
    phase_rom[379] = 18'd54769;
    phase_rom[380] = 18'd54714;
    phase_rom[381] = 18'd54658;
    phase_rom[382] = 18'd54603;
    phase_rom[383] = 18'd54547;
  end
  initial begin
    phase_rom[384] = 18'd54491;
    phase_rom[385] = 18'd54435;
    phase_rom[386] = 18'd54379;
    phase_rom[387] = 18'd54323;
    phase_rom[388] = 18'd54267;
    phase_rom[389] = 18'd54210;
    phase_rom[390] = 18'd54154;
    phase_rom[391] = 18'd54097;
    phase_rom[392] = 18'd54040;
    phase_rom[393] = 18'd53983;
    phase_rom[394] = 18'd53926;
    phase_rom[395] = 18'd53869;
    phase_rom[396] = 18'd53812;
    phase_rom[397] = 18'd53754;
    phase_rom[398] = 18'd53697;
    phase_rom[399] = 18'd53639;
    phase_rom[400] = 18'd53581;
    phase_rom[401] = 18'd53523;
    phase_rom[402] = 18'd53465;
    phase_rom[403] = 18'd53407;
    phase_rom[404] = 18'd53349;
    phase_rom[405] = 18'd53290;
    phase_rom[406] = 18'd53232;
    phase_rom[407] = 18'd53173;
    phase_rom[408] = 18'd53114;
    phase_rom[409] = 18'd53055;
    phase_rom[410] = 18'd52996;
    phase_rom[411] = 18'd52937;
    phase_rom[412] = 18'd52878;
    phase_rom[413] = 18'd52818;
    phase_rom[414] = 18'd52759;
    phase_rom[415] = 18'd52699;
    phase_rom[416] = 18'd52639;
    phase_rom[417] = 18'd52579;
    phase_rom[418] = 18'd52519;
    phase_rom[419] = 18'd52459;
    phase_rom[420] = 18'd52398;
    phase_rom[421] = 18'd52338;
    phase_rom[422] = 18'd52277;
    phase_rom[423] = 18'd52217;
    phase_rom[424] = 18'd52156;
    phase_rom[425] = 18'd52095;
    phase_rom[426] = 18'd52034;
    phase_rom[427] = 18'd51973;
    phase_rom[428] = 18'd51911;
    phase_rom[429] = 18'd51850;
    phase_rom[430] = 18'd51789;
    phase_rom[431] = 18'd51727;
    phase_rom[432] = 18'd51665;
    phase_rom[433] = 18'd51603;
    phase_rom[434] = 18'd51541;
    phase_rom[435] = 18'd51479;
    phase_rom[436] = 18'd51417;
    phase_rom[437] = 18'd51354;
    phase_rom[438] = 18'd51292;
    phase_rom[439] = 18'd51229;
    phase_rom[440] = 18'd51166;
    phase_rom[441] = 18'd51104;
    phase_rom[442] = 18'd51041;
    phase_rom[443] = 18'd50977;
    phase_rom[444] = 18'd50914;
    phase_rom[445] = 18'd50851;
    phase_rom[446] = 18'd50787;
    phase_rom[447] = 18'd50724;
  end
  initial begin
    phase_rom[448] = 18'd50660;
    phase_rom[449] = 18'd50596;
    phase_rom[450] = 18'd50532;
    phase_rom[451] = 18'd50468;
    phase_rom[452] = 18'd50404;
    phase_rom[453] = 18'd50340;
    phase_rom[454] = 18'd50275;
    phase_rom[455] = 18'd50211;
    phase_rom[456] = 18'd50146;
    phase_rom[457] = 18'd50081;
    phase_rom[458] = 18'd50016;
    phase_rom[459] = 18'd49951;
    phase_rom[460] = 18'd49886;
    phase_rom[461] = 18'd49821;
    phase_rom[462] = 18'd49756;
    phase_rom[463] = 18'd49690;
    phase_rom[464] = 18'd49624;
    phase_rom[465] = 18'd49559;
    phase_rom[466] = 18'd49493;
    phase_rom[467] = 18'd49427;
    phase_rom[468] = 18'd49361;
    phase_rom[469] = 18'd49295;
    phase_rom[470] = 18'd49228;
    phase_rom[471] = 18'd49162;
    phase_rom[472] = 18'd49095;
    phase_rom[473] = 18'd49029;
    phase_rom[474] = 18'd48962;
    phase_rom[475] = 18'd48895;
    phase_rom[476] = 18'd48828;
    phase_rom[477] = 18'd48761;
    phase_rom[478] = 18'd48694;
    phase_rom[479] = 18'd48626;
    phase_rom[480] = 18'd48559;
    phase_rom[481] = 18'd48491;
    phase_rom[482] = 18'd48424;
    phase_rom[483] = 18'd48356;
    phase_rom[484] = 18'd48288;
    phase_rom[485] = 18'd48220;
    phase_rom[486] = 18'd48152;
    phase_rom[487] = 18'd48084;
    phase_rom[488] = 18'd48015;
    phase_rom[489] = 18'd47947;
    phase_rom[490] = 18'd47878;
    phase_rom[491] = 18'd47809;
    phase_rom[492] = 18'd47741;
    phase_rom[493] = 18'd47672;
    phase_rom[494] = 18'd47603;
    phase_rom[495] = 18'd47534;
    phase_rom[496] = 18'd47464;
    phase_rom[497] = 18'd47395;
    phase_rom[498] = 18'd47325;
    phase_rom[499] = 18'd47256;
    phase_rom[500] = 18'd47186;
    phase_rom[501] = 18'd47116;
    phase_rom[502] = 18'd47046;
    phase_rom[503] = 18'd46976;
    phase_rom[504] = 18'd46906;
    phase_rom[505] = 18'd46836;
    phase_rom[506] = 18'd46765;
    phase_rom[507] = 18'd46695;
    phase_rom[508] = 18'd46624;
    phase_rom[509] = 18'd46554;
    phase_rom[510] = 18'd46483;
    phase_rom[511] = 18'd46412;
  end
  initial begin
    phase_rom[512] = 18'd46341;
    phase_rom[513] = 18'd46270;
    phase_rom[514] = 18'd46199;
    phase_rom[515] = 18'd46127;
    phase_rom[516] = 18'd46056;
    phase_rom[517] = 18'd45984;
    phase_rom[518] = 18'd45912;
    phase_rom[519] = 18'd45841;
    phase_rom[520] = 18'd45769;
    phase_rom[521] = 18'd45697;
    phase_rom[522] = 18'd45625;
    phase_rom[523] = 18'd45552;
    phase_rom[524] = 18'd45480;
    phase_rom[525] = 18'd45408;
    phase_rom[526] = 18'd45335;
    phase_rom[527] = 18'd45262;
    phase_rom[528] = 18'd45190;
    phase_rom[529] = 18'd45117;
    phase_rom[530] = 18'd45044;
    phase_rom[531] = 18'd44971;
    phase_rom[532] = 18'd44898;
    phase_rom[533] = 18'd44824;
    phase_rom[534] = 18'd44751;
    phase_rom[535] = 18'd44677;
    phase_rom[536] = 18'd44604;
    phase_rom[537] = 18'd44530;
    phase_rom[538] = 18'd44456;
    phase_rom[539] = 18'd44382;
    phase_rom[540] = 18'd44308;
    phase_rom[541] = 18'd44234;
    phase_rom[542] = 18'd44160;
    phase_rom[543] = 18'd44086;
    phase_rom[544] = 18'd44011;
    phase_rom[545] = 18'd43937;
    phase_rom[546] = 18'd43862;
    phase_rom[547] = 18'd43787;
    phase_rom[548] = 18'd43713;
    phase_rom[549] = 18'd43638;
    phase_rom[550] = 18'd43562;
    phase_rom[551] = 18'd43487;
    phase_rom[552] = 18'd43412;
    phase_rom[553] = 18'd43337;
    phase_rom[554] = 18'd43261;
    phase_rom[555] = 18'd43186;
    phase_rom[556] = 18'd43110;
    phase_rom[557] = 18'd43034;
    phase_rom[558] = 18'd42958;
    phase_rom[559] = 18'd42882;
    phase_rom[560] = 18'd42806;
    phase_rom[561] = 18'd42730;
    phase_rom[562] = 18'd42654;
    phase_rom[563] = 18'd42578;
    phase_rom[564] = 18'd42501;
    phase_rom[565] = 18'd42424;
    phase_rom[566] = 18'd42348;
    phase_rom[567] = 18'd42271;
    phase_rom[568] = 18'd42194;
    phase_rom[569] = 18'd42117;
    phase_rom[570] = 18'd42040;
    phase_rom[571] = 18'd41963;
    phase_rom[572] = 18'd41886;
    phase_rom[573] = 18'd41808;
    phase_rom[574] = 18'd41731;
    phase_rom[575] = 18'd41653;
  end
  initial begin
    phase_rom[576] = 18'd41576;
    phase_rom[577] = 18'd41498;
    phase_rom[578] = 18'd41420;
    phase_rom[579] = 18'd41342;
    phase_rom[580] = 18'd41264;
    phase_rom[581] = 18'd41186;
    phase_rom[582] = 18'd41108;
    phase_rom[583] = 18'd41029;
    phase_rom[584] = 18'd40951;
    phase_rom[585] = 18'd40872;
    phase_rom[586] = 18'd40794;
    phase_rom[587] = 18'd40715;
    phase_rom[588] = 18'd40636;
    phase_rom[589] = 18'd40557;
    phase_rom[590] = 18'd40478;
    phase_rom[591] = 18'd40399;
    phase_rom[592] = 18'd40320;
    phase_rom[593] = 18'd40241;
    phase_rom[594] = 18'd40161;
    phase_rom[595] = 18'd40082;
    phase_rom[596] = 18'd40002;
    phase_rom[597] = 18'd39922;
    phase_rom[598] = 18'd39843;
    phase_rom[599] = 18'd39763;
    phase_rom[600] = 18'd39683;
    phase_rom[601] = 18'd39603;
    phase_rom[602] = 18'd39523;
    phase_rom[603] = 18'd39442;
    phase_rom[604] = 18'd39362;
    phase_rom[605] = 18'd39282;
    phase_rom[606] = 18'd39201;
    phase_rom[607] = 18'd39120;
    phase_rom[608] = 18'd39040;
    phase_rom[609] = 18'd38959;
    phase_rom[610] = 18'd38878;
    phase_rom[611] = 18'd38797;
    phase_rom[612] = 18'd38716;
    phase_rom[613] = 18'd38635;
    phase_rom[614] = 18'd38554;
    phase_rom[615] = 18'd38472;
    phase_rom[616] = 18'd38391;
    phase_rom[617] = 18'd38309;
    phase_rom[618] = 18'd38228;
    phase_rom[619] = 18'd38146;
    phase_rom[620] = 18'd38064;
    phase_rom[621] = 18'd37982;
    phase_rom[622] = 18'd37900;
    phase_rom[623] = 18'd37818;
    phase_rom[624] = 18'd37736;
    phase_rom[625] = 18'd37654;
    phase_rom[626] = 18'd37572;
    phase_rom[627] = 18'd37489;
    phase_rom[628] = 18'd37407;
    phase_rom[629] = 18'd37324;
    phase_rom[630] = 18'd37241;
    phase_rom[631] = 18'd37159;
    phase_rom[632] = 18'd37076;
    phase_rom[633] = 18'd36993;
    phase_rom[634] = 18'd36910;
    phase_rom[635] = 18'd36827;
    phase_rom[636] = 18'd36744;
    phase_rom[637] = 18'd36660;
    phase_rom[638] = 18'd36577;
    phase_rom[639] = 18'd36493;
  end
  initial begin
    phase_rom[640] = 18'd36410;
    phase_rom[641] = 18'd36326;
    phase_rom[642] = 18'd36243;
    phase_rom[643] = 18'd36159;
    phase_rom[644] = 18'd36075;
    phase_rom[645] = 18'd35991;
    phase_rom[646] = 18'd35907;
    phase_rom[647] = 18'd35823;
    phase_rom[648] = 18'd35738;
    phase_rom[649] = 18'd35654;
    phase_rom[650] = 18'd35570;
    phase_rom[651] = 18'd35485;
    phase_rom[652] = 18'd35401;
    phase_rom[653] = 18'd35316;
    phase_rom[654] = 18'd35231;
    phase_rom[655] = 18'd35146;
    phase_rom[656] = 18'd35062;
    phase_rom[657] = 18'd34977;
    phase_rom[658] = 18'd34892;
    phase_rom[659] = 18'd34806;
    phase_rom[660] = 18'd34721;
    phase_rom[661] = 18'd34636;
    phase_rom[662] = 18'd34551;
    phase_rom[663] = 18'd34465;
    phase_rom[664] = 18'd34380;
    phase_rom[665] = 18'd34294;
    phase_rom[666] = 18'd34208;
    phase_rom[667] = 18'd34122;
    phase_rom[668] = 18'd34037;
    phase_rom[669] = 18'd33951;
    phase_rom[670] = 18'd33865;
    phase_rom[671] = 18'd33778;
    phase_rom[672] = 18'd33692;
    phase_rom[673] = 18'd33606;
    phase_rom[674] = 18'd33520;
    phase_rom[675] = 18'd33433;
    phase_rom[676] = 18'd33347;
    phase_rom[677] = 18'd33260;
    phase_rom[678] = 18'd33173;
    phase_rom[679] = 18'd33087;
    phase_rom[680] = 18'd33000;
    phase_rom[681] = 18'd32913;
    phase_rom[682] = 18'd32826;
    phase_rom[683] = 18'd32739;
    phase_rom[684] = 18'd32652;
    phase_rom[685] = 18'd32565;
    phase_rom[686] = 18'd32477;
    phase_rom[687] = 18'd32390;
    phase_rom[688] = 18'd32303;
    phase_rom[689] = 18'd32215;
    phase_rom[690] = 18'd32127;
    phase_rom[691] = 18'd32040;
    phase_rom[692] = 18'd31952;
    phase_rom[693] = 18'd31864;
    phase_rom[694] = 18'd31776;
    phase_rom[695] = 18'd31688;
    phase_rom[696] = 18'd31600;
    phase_rom[697] = 18'd31512;
    phase_rom[698] = 18'd31424;
    phase_rom[699] = 18'd31336;
    phase_rom[700] = 18'd31248;
    phase_rom[701] = 18'd31159;
    phase_rom[702] = 18'd31071;
    phase_rom[703] = 18'd30982;
  end
  initial begin
    phase_rom[704] = 18'd30893;
    phase_rom[705] = 18'd30805;
    phase_rom[706] = 18'd30716;
    phase_rom[707] = 18'd30627;
    phase_rom[708] = 18'd30538;
    phase_rom[709] = 18'd30449;
    phase_rom[710] = 18'd30360;
    phase_rom[711] = 18'd30271;
    phase_rom[712] = 18'd30182;
    phase_rom[713] = 18'd30093;
    phase_rom[714] = 18'd30003;
    phase_rom[715] = 18'd29914;
    phase_rom[716] = 18'd29824;
    phase_rom[717] = 18'd29735;
    phase_rom[718] = 18'd29645;
    phase_rom[719] = 18'd29555;
    phase_rom[720] = 18'd29466;
    phase_rom[721] = 18'd29376;
    phase_rom[722] = 18'd29286;
    phase_rom[723] = 18'd29196;
    phase_rom[724] = 18'd29106;
    phase_rom[725] = 18'd29016;
    phase_rom[726] = 18'd28926;
    phase_rom[727] = 18'd28835;
    phase_rom[728] = 18'd28745;
    phase_rom[729] = 18'd28655;
    phase_rom[730] = 18'd28564;
    phase_rom[731] = 18'd28474;
    phase_rom[732] = 18'd28383;
    phase_rom[733] = 18'd28293;
    phase_rom[734] = 18'd28202;
    phase_rom[735] = 18'd28111;
    phase_rom[736] = 18'd28020;
    phase_rom[737] = 18'd27929;
    phase_rom[738] = 18'd27838;
    phase_rom[739] = 18'd27747;
    phase_rom[740] = 18'd27656;
    phase_rom[741] = 18'd27565;
    phase_rom[742] = 18'd27474;
    phase_rom[743] = 18'd27382;
    phase_rom[744] = 18'd27291;
    phase_rom[745] = 18'd27200;
    phase_rom[746] = 18'd27108;
    phase_rom[747] = 18'd27017;
    phase_rom[748] = 18'd26925;
    phase_rom[749] = 18'd26833;
    phase_rom[750] = 18'd26742;
    phase_rom[751] = 18'd26650;
    phase_rom[752] = 18'd26558;
    phase_rom[753] = 18'd26466;
    phase_rom[754] = 18'd26374;
    phase_rom[755] = 18'd26282;
    phase_rom[756] = 18'd26190;
    phase_rom[757] = 18'd26098;
    phase_rom[758] = 18'd26005;
    phase_rom[759] = 18'd25913;
    phase_rom[760] = 18'd25821;
    phase_rom[761] = 18'd25728;
    phase_rom[762] = 18'd25636;
    phase_rom[763] = 18'd25543;
    phase_rom[764] = 18'd25451;
    phase_rom[765] = 18'd25358;
    phase_rom[766] = 18'd25265;
    phase_rom[767] = 18'd25172;
  end
  initial begin
    phase_rom[768] = 18'd25080;
    phase_rom[769] = 18'd24987;
    phase_rom[770] = 18'd24894;
    phase_rom[771] = 18'd24801;
    phase_rom[772] = 18'd24708;
    phase_rom[773] = 18'd24614;
    phase_rom[774] = 18'd24521;
    phase_rom[775] = 18'd24428;
    phase_rom[776] = 18'd24335;
    phase_rom[777] = 18'd24241;
    phase_rom[778] = 18'd24148;
    phase_rom[779] = 18'd24054;
    phase_rom[780] = 18'd23961;
    phase_rom[781] = 18'd23867;
    phase_rom[782] = 18'd23774;
    phase_rom[783] = 18'd23680;
    phase_rom[784] = 18'd23586;
    phase_rom[785] = 18'd23492;
    phase_rom[786] = 18'd23398;
    phase_rom[787] = 18'd23304;
    phase_rom[788] = 18'd23210;
    phase_rom[789] = 18'd23116;
    phase_rom[790] = 18'd23022;
    phase_rom[791] = 18'd22928;
    phase_rom[792] = 18'd22834;
    phase_rom[793] = 18'd22740;
    phase_rom[794] = 18'd22645;
    phase_rom[795] = 18'd22551;
    phase_rom[796] = 18'd22457;
    phase_rom[797] = 18'd22362;
    phase_rom[798] = 18'd22268;
    phase_rom[799] = 18'd22173;
    phase_rom[800] = 18'd22078;
    phase_rom[801] = 18'd21984;
    phase_rom[802] = 18'd21889;
    phase_rom[803] = 18'd21794;
    phase_rom[804] = 18'd21699;
    phase_rom[805] = 18'd21604;
    phase_rom[806] = 18'd21510;
    phase_rom[807] = 18'd21415;
    phase_rom[808] = 18'd21320;
    phase_rom[809] = 18'd21224;
    phase_rom[810] = 18'd21129;
    phase_rom[811] = 18'd21034;
    phase_rom[812] = 18'd20939;
    phase_rom[813] = 18'd20844;
    phase_rom[814] = 18'd20748;
    phase_rom[815] = 18'd20653;
    phase_rom[816] = 18'd20557;
    phase_rom[817] = 18'd20462;
    phase_rom[818] = 18'd20366;
    phase_rom[819] = 18'd20271;
    phase_rom[820] = 18'd20175;
    phase_rom[821] = 18'd20080;
    phase_rom[822] = 18'd19984;
    phase_rom[823] = 18'd19888;
    phase_rom[824] = 18'd19792;
    phase_rom[825] = 18'd19696;
    phase_rom[826] = 18'd19600;
    phase_rom[827] = 18'd19505;
    phase_rom[828] = 18'd19409;
    phase_rom[829] = 18'd19313;
    phase_rom[830] = 18'd19216;
    phase_rom[831] = 18'd19120;
  end
  initial begin
    phase_rom[832] = 18'd19024;
    phase_rom[833] = 18'd18928;
    phase_rom[834] = 18'd18832;
    phase_rom[835] = 18'd18735;
    phase_rom[836] = 18'd18639;
    phase_rom[837] = 18'd18543;
    phase_rom[838] = 18'd18446;
    phase_rom[839] = 18'd18350;
    phase_rom[840] = 18'd18253;
    phase_rom[841] = 18'd18156;
    phase_rom[842] = 18'd18060;
    phase_rom[843] = 18'd17963;
    phase_rom[844] = 18'd17867;
    phase_rom[845] = 18'd17770;
    phase_rom[846] = 18'd17673;
    phase_rom[847] = 18'd17576;
    phase_rom[848] = 18'd17479;
    phase_rom[849] = 18'd17382;
    phase_rom[850] = 18'd17285;
    phase_rom[851] = 18'd17188;
    phase_rom[852] = 18'd17091;
    phase_rom[853] = 18'd16994;
    phase_rom[854] = 18'd16897;
    phase_rom[855] = 18'd16800;
    phase_rom[856] = 18'd16703;
    phase_rom[857] = 18'd16606;
    phase_rom[858] = 18'd16508;
    phase_rom[859] = 18'd16411;
    phase_rom[860] = 18'd16314;
    phase_rom[861] = 18'd16216;
    phase_rom[862] = 18'd16119;
    phase_rom[863] = 18'd16021;
    phase_rom[864] = 18'd15924;
    phase_rom[865] = 18'd15826;
    phase_rom[866] = 18'd15729;
    phase_rom[867] = 18'd15631;
    phase_rom[868] = 18'd15534;
    phase_rom[869] = 18'd15436;
    phase_rom[870] = 18'd15338;
    phase_rom[871] = 18'd15240;
    phase_rom[872] = 18'd15143;
    phase_rom[873] = 18'd15045;
    phase_rom[874] = 18'd14947;
    phase_rom[875] = 18'd14849;
    phase_rom[876] = 18'd14751;
    phase_rom[877] = 18'd14653;
    phase_rom[878] = 18'd14555;
    phase_rom[879] = 18'd14457;
    phase_rom[880] = 18'd14359;
    phase_rom[881] = 18'd14261;
    phase_rom[882] = 18'd14163;
    phase_rom[883] = 18'd14065;
    phase_rom[884] = 18'd13966;
    phase_rom[885] = 18'd13868;
    phase_rom[886] = 18'd13770;
    phase_rom[887] = 18'd13672;
    phase_rom[888] = 18'd13573;
    phase_rom[889] = 18'd13475;
    phase_rom[890] = 18'd13376;
    phase_rom[891] = 18'd13278;
    phase_rom[892] = 18'd13180;
    phase_rom[893] = 18'd13081;
    phase_rom[894] = 18'd12983;
    phase_rom[895] = 18'd12884;
  end
  initial begin
    phase_rom[896] = 18'd12785;
    phase_rom[897] = 18'd12687;
    phase_rom[898] = 18'd12588;
    phase_rom[899] = 18'd12490;
    phase_rom[900] = 18'd12391;
    phase_rom[901] = 18'd12292;
    phase_rom[902] = 18'd12193;
    phase_rom[903] = 18'd12095;
    phase_rom[904] = 18'd11996;
    phase_rom[905] = 18'd11897;
    phase_rom[906] = 18'd11798;
    phase_rom[907] = 18'd11699;
    phase_rom[908] = 18'd11600;
    phase_rom[909] = 18'd11501;
    phase_rom[910] = 18'd11402;
    phase_rom[911] = 18'd11303;
    phase_rom[912] = 18'd11204;
    phase_rom[913] = 18'd11105;
    phase_rom[914] = 18'd11006;
    phase_rom[915] = 18'd10907;
    phase_rom[916] = 18'd10808;
    phase_rom[917] = 18'd10709;
    phase_rom[918] = 18'd10609;
    phase_rom[919] = 18'd10510;
    phase_rom[920] = 18'd10411;
    phase_rom[921] = 18'd10312;
    phase_rom[922] = 18'd10212;
    phase_rom[923] = 18'd10113;
    phase_rom[924] = 18'd10014;
    phase_rom[925] = 18'd9914;
    phase_rom[926] = 18'd9815;
    phase_rom[927] = 18'd9716;
    phase_rom[928] = 18'd9616;
    phase_rom[929] = 18'd9517;
    phase_rom[930] = 18'd9417;
    phase_rom[931] = 18'd9318;
    phase_rom[932] = 18'd9218;
    phase_rom[933] = 18'd9119;
    phase_rom[934] = 18'd9019;
    phase_rom[935] = 18'd8919;
    phase_rom[936] = 18'd8820;
    phase_rom[937] = 18'd8720;
    phase_rom[938] = 18'd8621;
    phase_rom[939] = 18'd8521;
    phase_rom[940] = 18'd8421;
    phase_rom[941] = 18'd8322;
    phase_rom[942] = 18'd8222;
    phase_rom[943] = 18'd8122;
    phase_rom[944] = 18'd8022;
    phase_rom[945] = 18'd7923;
    phase_rom[946] = 18'd7823;
    phase_rom[947] = 18'd7723;
    phase_rom[948] = 18'd7623;
    phase_rom[949] = 18'd7523;
    phase_rom[950] = 18'd7423;
    phase_rom[951] = 18'd7323;
    phase_rom[952] = 18'd7224;
    phase_rom[953] = 18'd7124;
    phase_rom[954] = 18'd7024;
    phase_rom[955] = 18'd6924;
    phase_rom[956] = 18'd6824;
    phase_rom[957] = 18'd6724;
    phase_rom[958] = 18'd6624;
    phase_rom[959] = 18'd6524;
  end
  initial begin
    phase_rom[960] = 18'd6424;
    phase_rom[961] = 18'd6324;
    phase_rom[962] = 18'd6224;
    phase_rom[963] = 18'd6123;
    phase_rom[964] = 18'd6023;
    phase_rom[965] = 18'd5923;
    phase_rom[966] = 18'd5823;
    phase_rom[967] = 18'd5723;
    phase_rom[968] = 18'd5623;
    phase_rom[969] = 18'd5523;
    phase_rom[970] = 18'd5422;
    phase_rom[971] = 18'd5322;
    phase_rom[972] = 18'd5222;
    phase_rom[973] = 18'd5122;
    phase_rom[974] = 18'd5022;
    phase_rom[975] = 18'd4921;
    phase_rom[976] = 18'd4821;
    phase_rom[977] = 18'd4721;
    phase_rom[978] = 18'd4621;
    phase_rom[979] = 18'd4520;
    phase_rom[980] = 18'd4420;
    phase_rom[981] = 18'd4320;
    phase_rom[982] = 18'd4219;
    phase_rom[983] = 18'd4119;
    phase_rom[984] = 18'd4019;
    phase_rom[985] = 18'd3918;
    phase_rom[986] = 18'd3818;
    phase_rom[987] = 18'd3718;
    phase_rom[988] = 18'd3617;
    phase_rom[989] = 18'd3517;
    phase_rom[990] = 18'd3417;
    phase_rom[991] = 18'd3316;
    phase_rom[992] = 18'd3216;
    phase_rom[993] = 18'd3115;
    phase_rom[994] = 18'd3015;
    phase_rom[995] = 18'd2914;
    phase_rom[996] = 18'd2814;
    phase_rom[997] = 18'd2714;
    phase_rom[998] = 18'd2613;
    phase_rom[999] = 18'd2513;
    phase_rom[1000] = 18'd2412;
    phase_rom[1001] = 18'd2312;
    phase_rom[1002] = 18'd2211;
    phase_rom[1003] = 18'd2111;
    phase_rom[1004] = 18'd2010;
    phase_rom[1005] = 18'd1910;
    phase_rom[1006] = 18'd1809;
    phase_rom[1007] = 18'd1709;
    phase_rom[1008] = 18'd1608;
    phase_rom[1009] = 18'd1508;
    phase_rom[1010] = 18'd1407;
    phase_rom[1011] = 18'd1307;
    phase_rom[1012] = 18'd1206;
    phase_rom[1013] = 18'd1106;
    phase_rom[1014] = 18'd1005;
    phase_rom[1015] = 18'd905;
    phase_rom[1016] = 18'd804;
    phase_rom[1017] = 18'd704;
    phase_rom[1018] = 18'd603;
    phase_rom[1019] = 18'd503;
    phase_rom[1020] = 18'd402;
    phase_rom[1021] = 18'd302;
    phase_rom[1022] = 18'd201;
    phase_rom[1023] = 18'd101;
  end

  initial begin
    phase_rom_2[0] = 18'd0;
    phase_rom_2[1] = 18'd101;
    phase_rom_2[2] = 18'd201;
    phase_rom_2[3] = 18'd302;
    phase_rom_2[4] = 18'd402;
    phase_rom_2[5] = 18'd503;
    phase_rom_2[6] = 18'd603;
    phase_rom_2[7] = 18'd704;
    phase_rom_2[8] = 18'd804;
    phase_rom_2[9] = 18'd905;
    phase_rom_2[10] = 18'd1005;
    phase_rom_2[11] = 18'd1106;
    phase_rom_2[12] = 18'd1206;
    phase_rom_2[13] = 18'd1307;
    phase_rom_2[14] = 18'd1407;
    phase_rom_2[15] = 18'd1508;
    phase_rom_2[16] = 18'd1608;
    phase_rom_2[17] = 18'd1709;
    phase_rom_2[18] = 18'd1809;
    phase_rom_2[19] = 18'd1910;
    phase_rom_2[20] = 18'd2010;
    phase_rom_2[21] = 18'd2111;
    phase_rom_2[22] = 18'd2211;
    phase_rom_2[23] = 18'd2312;
    phase_rom_2[24] = 18'd2412;
    phase_rom_2[25] = 18'd2513;
    phase_rom_2[26] = 18'd2613;
    phase_rom_2[27] = 18'd2714;
    phase_rom_2[28] = 18'd2814;
    phase_rom_2[29] = 18'd2914;
    phase_rom_2[30] = 18'd3015;
    phase_rom_2[31] = 18'd3115;
    phase_rom_2[32] = 18'd3216;
    phase_rom_2[33] = 18'd3316;
    phase_rom_2[34] = 18'd3417;
    phase_rom_2[35] = 18'd3517;
    phase_rom_2[36] = 18'd3617;
    phase_rom_2[37] = 18'd3718;
    phase_rom_2[38] = 18'd3818;
    phase_rom_2[39] = 18'd3918;
    phase_rom_2[40] = 18'd4019;
    phase_rom_2[41] = 18'd4119;
    phase_rom_2[42] = 18'd4219;
    phase_rom_2[43] = 18'd4320;
    phase_rom_2[44] = 18'd4420;
    phase_rom_2[45] = 18'd4520;
    phase_rom_2[46] = 18'd4621;
    phase_rom_2[47] = 18'd4721;
    phase_rom_2[48] = 18'd4821;
    phase_rom_2[49] = 18'd4921;
    phase_rom_2[50] = 18'd5022;
    phase_rom_2[51] = 18'd5122;
    phase_rom_2[52] = 18'd5222;
    phase_rom_2[53] = 18'd5322;
    phase_rom_2[54] = 18'd5422;
    phase_rom_2[55] = 18'd5523;
    phase_rom_2[56] = 18'd5623;
    phase_rom_2[57] = 18'd5723;
    phase_rom_2[58] = 18'd5823;
    phase_rom_2[59] = 18'd5923;
    phase_rom_2[60] = 18'd6023;
    phase_rom_2[61] = 18'd6123;
    phase_rom_2[62] = 18'd6224;
    phase_rom_2[63] = 18'd6324;
  end
  initial begin
    phase_rom_2[64] = 18'd6424;
    phase_rom_2[65] = 18'd6524;
    phase_rom_2[66] = 18'd6624;
    phase_rom_2[67] = 18'd6724;
    phase_rom_2[68] = 18'd6824;
    phase_rom_2[69] = 18'd6924;
    phase_rom_2[70] = 18'd7024;
    phase_rom_2[71] = 18'd7124;
    phase_rom_2[72] = 18'd7224;
    phase_rom_2[73] = 18'd7323;
    phase_rom_2[74] = 18'd7423;
    phase_rom_2[75] = 18'd7523;
    phase_rom_2[76] = 18'd7623;
    phase_rom_2[77] = 18'd7723;
    phase_rom_2[78] = 18'd7823;
    phase_rom_2[79] = 18'd7923;
    phase_rom_2[80] = 18'd8022;
    phase_rom_2[81] = 18'd8122;
    phase_rom_2[82] = 18'd8222;
    phase_rom_2[83] = 18'd8322;
    phase_rom_2[84] = 18'd8421;
    phase_rom_2[85] = 18'd8521;
    phase_rom_2[86] = 18'd8621;
    phase_rom_2[87] = 18'd8720;
    phase_rom_2[88] = 18'd8820;
    phase_rom_2[89] = 18'd8919;
    phase_rom_2[90] = 18'd9019;
    phase_rom_2[91] = 18'd9119;
    phase_rom_2[92] = 18'd9218;
    phase_rom_2[93] = 18'd9318;
    phase_rom_2[94] = 18'd9417;
    phase_rom_2[95] = 18'd9517;
    phase_rom_2[96] = 18'd9616;
    phase_rom_2[97] = 18'd9716;
    phase_rom_2[98] = 18'd9815;
    phase_rom_2[99] = 18'd9914;
    phase_rom_2[100] = 18'd10014;
    phase_rom_2[101] = 18'd10113;
    phase_rom_2[102] = 18'd10212;
    phase_rom_2[103] = 18'd10312;
    phase_rom_2[104] = 18'd10411;
    phase_rom_2[105] = 18'd10510;
    phase_rom_2[106] = 18'd10609;
    phase_rom_2[107] = 18'd10709;
    phase_rom_2[108] = 18'd10808;
    phase_rom_2[109] = 18'd10907;
    phase_rom_2[110] = 18'd11006;
    phase_rom_2[111] = 18'd11105;
    phase_rom_2[112] = 18'd11204;
    phase_rom_2[113] = 18'd11303;
    phase_rom_2[114] = 18'd11402;
    phase_rom_2[115] = 18'd11501;
    phase_rom_2[116] = 18'd11600;
    phase_rom_2[117] = 18'd11699;
    phase_rom_2[118] = 18'd11798;
    phase_rom_2[119] = 18'd11897;
    phase_rom_2[120] = 18'd11996;
    phase_rom_2[121] = 18'd12095;
    phase_rom_2[122] = 18'd12193;
    phase_rom_2[123] = 18'd12292;
    phase_rom_2[124] = 18'd12391;
    phase_rom_2[125] = 18'd12490;
    phase_rom_2[126] = 18'd12588;
    phase_rom_2[127] = 18'd12687;
  end
  initial begin
    phase_rom_2[128] = 18'd12785;
    phase_rom_2[129] = 18'd12884;
    phase_rom_2[130] = 18'd12983;
    phase_rom_2[131] = 18'd13081;
    phase_rom_2[132] = 18'd13180;
    phase_rom_2[133] = 18'd13278;
    phase_rom_2[134] = 18'd13376;
    phase_rom_2[135] = 18'd13475;
    phase_rom_2[136] = 18'd13573;
    phase_rom_2[137] = 18'd13672;
    phase_rom_2[138] = 18'd13770;
    phase_rom_2[139] = 18'd13868;
    phase_rom_2[140] = 18'd13966;
    phase_rom_2[141] = 18'd14065;
    phase_rom_2[142] = 18'd14163;
    phase_rom_2[143] = 18'd14261;
    phase_rom_2[144] = 18'd14359;
    phase_rom_2[145] = 18'd14457;
    phase_rom_2[146] = 18'd14555;
    phase_rom_2[147] = 18'd14653;
    phase_rom_2[148] = 18'd14751;
    phase_rom_2[149] = 18'd14849;
    phase_rom_2[150] = 18'd14947;
    phase_rom_2[151] = 18'd15045;
    phase_rom_2[152] = 18'd15143;
    phase_rom_2[153] = 18'd15240;
    phase_rom_2[154] = 18'd15338;
    phase_rom_2[155] = 18'd15436;
    phase_rom_2[156] = 18'd15534;
    phase_rom_2[157] = 18'd15631;
    phase_rom_2[158] = 18'd15729;
    phase_rom_2[159] = 18'd15826;
    phase_rom_2[160] = 18'd15924;
    phase_rom_2[161] = 18'd16021;
    phase_rom_2[162] = 18'd16119;
    phase_rom_2[163] = 18'd16216;
    phase_rom_2[164] = 18'd16314;
    phase_rom_2[165] = 18'd16411;
    phase_rom_2[166] = 18'd16508;
    phase_rom_2[167] = 18'd16606;
    phase_rom_2[168] = 18'd16703;
    phase_rom_2[169] = 18'd16800;
    phase_rom_2[170] = 18'd16897;
    phase_rom_2[171] = 18'd16994;
    phase_rom_2[172] = 18'd17091;
    phase_rom_2[173] = 18'd17188;
    phase_rom_2[174] = 18'd17285;
    phase_rom_2[175] = 18'd17382;
    phase_rom_2[176] = 18'd17479;
    phase_rom_2[177] = 18'd17576;
    phase_rom_2[178] = 18'd17673;
    phase_rom_2[179] = 18'd17770;
    phase_rom_2[180] = 18'd17867;
    phase_rom_2[181] = 18'd17963;
    phase_rom_2[182] = 18'd18060;
    phase_rom_2[183] = 18'd18156;
    phase_rom_2[184] = 18'd18253;
    phase_rom_2[185] = 18'd18350;
    phase_rom_2[186] = 18'd18446;
    phase_rom_2[187] = 18'd18543;
    phase_rom_2[188] = 18'd18639;
    phase_rom_2[189] = 18'd18735;
    phase_rom_2[190] = 18'd18832;
    phase_rom_2[191] = 18'd18928;
  end
  initial begin
    phase_rom_2[192] = 18'd19024;
    phase_rom_2[193] = 18'd19120;
    phase_rom_2[194] = 18'd19216;
    phase_rom_2[195] = 18'd19313;
    phase_rom_2[196] = 18'd19409;
    phase_rom_2[197] = 18'd19505;
    phase_rom_2[198] = 18'd19600;
    phase_rom_2[199] = 18'd19696;
    phase_rom_2[200] = 18'd19792;
    phase_rom_2[201] = 18'd19888;
    phase_rom_2[202] = 18'd19984;
    phase_rom_2[203] = 18'd20080;
    phase_rom_2[204] = 18'd20175;
    phase_rom_2[205] = 18'd20271;
    phase_rom_2[206] = 18'd20366;
    phase_rom_2[207] = 18'd20462;
    phase_rom_2[208] = 18'd20557;
    phase_rom_2[209] = 18'd20653;
    phase_rom_2[210] = 18'd20748;
    phase_rom_2[211] = 18'd20844;
    phase_rom_2[212] = 18'd20939;
    phase_rom_2[213] = 18'd21034;
    phase_rom_2[214] = 18'd21129;
    phase_rom_2[215] = 18'd21224;
    phase_rom_2[216] = 18'd21320;
    phase_rom_2[217] = 18'd21415;
    phase_rom_2[218] = 18'd21510;
    phase_rom_2[219] = 18'd21604;
    phase_rom_2[220] = 18'd21699;
    phase_rom_2[221] = 18'd21794;
    phase_rom_2[222] = 18'd21889;
    phase_rom_2[223] = 18'd21984;
    phase_rom_2[224] = 18'd22078;
    phase_rom_2[225] = 18'd22173;
    phase_rom_2[226] = 18'd22268;
    phase_rom_2[227] = 18'd22362;
    phase_rom_2[228] = 18'd22457;
    phase_rom_2[229] = 18'd22551;
    phase_rom_2[230] = 18'd22645;
    phase_rom_2[231] = 18'd22740;
    phase_rom_2[232] = 18'd22834;
    phase_rom_2[233] = 18'd22928;
    phase_rom_2[234] = 18'd23022;
    phase_rom_2[235] = 18'd23116;
    phase_rom_2[236] = 18'd23210;
    phase_rom_2[237] = 18'd23304;
    phase_rom_2[238] = 18'd23398;
    phase_rom_2[239] = 18'd23492;
    phase_rom_2[240] = 18'd23586;
    phase_rom_2[241] = 18'd23680;
    phase_rom_2[242] = 18'd23774;
    phase_rom_2[243] = 18'd23867;
    phase_rom_2[244] = 18'd23961;
    phase_rom_2[245] = 18'd24054;
    phase_rom_2[246] = 18'd24148;
    phase_rom_2[247] = 18'd24241;
    phase_rom_2[248] = 18'd24335;
    phase_rom_2[249] = 18'd24428;
    phase_rom_2[250] = 18'd24521;
    phase_rom_2[251] = 18'd24614;
    phase_rom_2[252] = 18'd24708;
    phase_rom_2[253] = 18'd24801;
    phase_rom_2[254] = 18'd24894;
    phase_rom_2[255] = 18'd24987;
  end
  initial begin
    phase_rom_2[256] = 18'd25080;
    phase_rom_2[257] = 18'd25172;
    phase_rom_2[258] = 18'd25265;
    phase_rom_2[259] = 18'd25358;
    phase_rom_2[260] = 18'd25451;
    phase_rom_2[261] = 18'd25543;
    phase_rom_2[262] = 18'd25636;
    phase_rom_2[263] = 18'd25728;
    phase_rom_2[264] = 18'd25821;
    phase_rom_2[265] = 18'd25913;
    phase_rom_2[266] = 18'd26005;
    phase_rom_2[267] = 18'd26098;
    phase_rom_2[268] = 18'd26190;
    phase_rom_2[269] = 18'd26282;
    phase_rom_2[270] = 18'd26374;
    phase_rom_2[271] = 18'd26466;
    phase_rom_2[272] = 18'd26558;
    phase_rom_2[273] = 18'd26650;
    phase_rom_2[274] = 18'd26742;
    phase_rom_2[275] = 18'd26833;
    phase_rom_2[276] = 18'd26925;
    phase_rom_2[277] = 18'd27017;
    phase_rom_2[278] = 18'd27108;
    phase_rom_2[279] = 18'd27200;
    phase_rom_2[280] = 18'd27291;
    phase_rom_2[281] = 18'd27382;
    phase_rom_2[282] = 18'd27474;
    phase_rom_2[283] = 18'd27565;
    phase_rom_2[284] = 18'd27656;
    phase_rom_2[285] = 18'd27747;
    phase_rom_2[286] = 18'd27838;
    phase_rom_2[287] = 18'd27929;
    phase_rom_2[288] = 18'd28020;
    phase_rom_2[289] = 18'd28111;
    phase_rom_2[290] = 18'd28202;
    phase_rom_2[291] = 18'd28293;
    phase_rom_2[292] = 18'd28383;
    phase_rom_2[293] = 18'd28474;
    phase_rom_2[294] = 18'd28564;
    phase_rom_2[295] = 18'd28655;
    phase_rom_2[296] = 18'd28745;
    phase_rom_2[297] = 18'd28835;
    phase_rom_2[298] = 18'd28926;
    phase_rom_2[299] = 18'd29016;
    phase_rom_2[300] = 18'd29106;
    phase_rom_2[301] = 18'd29196;
    phase_rom_2[302] = 18'd29286;
    phase_rom_2[303] = 18'd29376;
    phase_rom_2[304] = 18'd29466;
    phase_rom_2[305] = 18'd29555;
    phase_rom_2[306] = 18'd29645;
    phase_rom_2[307] = 18'd29735;
    phase_rom_2[308] = 18'd29824;
    phase_rom_2[309] = 18'd29914;
    phase_rom_2[310] = 18'd30003;
    phase_rom_2[311] = 18'd30093;
    phase_rom_2[312] = 18'd30182;
    phase_rom_2[313] = 18'd30271;
    phase_rom_2[314] = 18'd30360;
    phase_rom_2[315] = 18'd30449;
    phase_rom_2[316] = 18'd30538;
    phase_rom_2[317] = 18'd30627;
    phase_rom_2[318] = 18'd30716;
    phase_rom_2[319] = 18'd30805;
  end
  initial begin
    phase_rom_2[320] = 18'd30893;
    phase_rom_2[321] = 18'd30982;
    phase_rom_2[322] = 18'd31071;
    phase_rom_2[323] = 18'd31159;
    phase_rom_2[324] = 18'd31248;
    phase_rom_2[325] = 18'd31336;
    phase_rom_2[326] = 18'd31424;
    phase_rom_2[327] = 18'd31512;
    phase_rom_2[328] = 18'd31600;
    phase_rom_2[329] = 18'd31688;
    phase_rom_2[330] = 18'd31776;
    phase_rom_2[331] = 18'd31864;
    phase_rom_2[332] = 18'd31952;
    phase_rom_2[333] = 18'd32040;
    phase_rom_2[334] = 18'd32127;
    phase_rom_2[335] = 18'd32215;
    phase_rom_2[336] = 18'd32303;
    phase_rom_2[337] = 18'd32390;
    phase_rom_2[338] = 18'd32477;
    phase_rom_2[339] = 18'd32565;
    phase_rom_2[340] = 18'd32652;
    phase_rom_2[341] = 18'd32739;
    phase_rom_2[342] = 18'd32826;
    phase_rom_2[343] = 18'd32913;
    phase_rom_2[344] = 18'd33000;
    phase_rom_2[345] = 18'd33087;
    phase_rom_2[346] = 18'd33173;
    phase_rom_2[347] = 18'd33260;
    phase_rom_2[348] = 18'd33347;
    phase_rom_2[349] = 18'd33433;
    phase_rom_2[350] = 18'd33520;
    phase_rom_2[351] = 18'd33606;
    phase_rom_2[352] = 18'd33692;
    phase_rom_2[353] = 18'd33778;
    phase_rom_2[354] = 18'd33865;
    phase_rom_2[355] = 18'd33951;
    phase_rom_2[356] = 18'd34037;
    phase_rom_2[357] = 18'd34122;
    phase_rom_2[358] = 18'd34208;
    phase_rom_2[359] = 18'd34294;
    phase_rom_2[360] = 18'd34380;
    phase_rom_2[361] = 18'd34465;
    phase_rom_2[362] = 18'd34551;
    phase_rom_2[363] = 18'd34636;
    phase_rom_2[364] = 18'd34721;
    phase_rom_2[365] = 18'd34806;
    phase_rom_2[366] = 18'd34892;
    phase_rom_2[367] = 18'd34977;
    phase_rom_2[368] = 18'd35062;
    phase_rom_2[369] = 18'd35146;
    phase_rom_2[370] = 18'd35231;
    phase_rom_2[371] = 18'd35316;
    phase_rom_2[372] = 18'd35401;
    phase_rom_2[373] = 18'd35485;
    phase_rom_2[374] = 18'd35570;
    phase_rom_2[375] = 18'd35654;
    phase_rom_2[376] = 18'd35738;
    phase_rom_2[377] = 18'd35823;
    phase_rom_2[378] = 18'd35907;
    phase_rom_2[379] = 18'd35991;
    phase_rom_2[380] = 18'd36075;
    phase_rom_2[381] = 18'd36159;
    phase_rom_2[382] = 18'd36243;
    phase_rom_2[383] = 18'd36326;
  end
  initial begin
    phase_rom_2[384] = 18'd36410;
    phase_rom_2[385] = 18'd36493;
    phase_rom_2[386] = 18'd36577;
    phase_rom_2[387] = 18'd36660;
    phase_rom_2[388] = 18'd36744;
    phase_rom_2[389] = 18'd36827;
    phase_rom_2[390] = 18'd36910;
    phase_rom_2[391] = 18'd36993;
    phase_rom_2[392] = 18'd37076;
    phase_rom_2[393] = 18'd37159;
    phase_rom_2[394] = 18'd37241;
    phase_rom_2[395] = 18'd37324;
    phase_rom_2[396] = 18'd37407;
    phase_rom_2[397] = 18'd37489;
    phase_rom_2[398] = 18'd37572;
    phase_rom_2[399] = 18'd37654;
    phase_rom_2[400] = 18'd37736;
    phase_rom_2[401] = 18'd37818;
    phase_rom_2[402] = 18'd37900;
    phase_rom_2[403] = 18'd37982;
    phase_rom_2[404] = 18'd38064;
    phase_rom_2[405] = 18'd38146;
    phase_rom_2[406] = 18'd38228;
    phase_rom_2[407] = 18'd38309;
    phase_rom_2[408] = 18'd38391;
    phase_rom_2[409] = 18'd38472;
    phase_rom_2[410] = 18'd38554;
    phase_rom_2[411] = 18'd38635;
    phase_rom_2[412] = 18'd38716;
    phase_rom_2[413] = 18'd38797;
    phase_rom_2[414] = 18'd38878;
    phase_rom_2[415] = 18'd38959;
    phase_rom_2[416] = 18'd39040;
    phase_rom_2[417] = 18'd39120;
    phase_rom_2[418] = 18'd39201;
    phase_rom_2[419] = 18'd39282;
    phase_rom_2[420] = 18'd39362;
    phase_rom_2[421] = 18'd39442;
    phase_rom_2[422] = 18'd39523;
    phase_rom_2[423] = 18'd39603;
    phase_rom_2[424] = 18'd39683;
    phase_rom_2[425] = 18'd39763;
    phase_rom_2[426] = 18'd39843;
    phase_rom_2[427] = 18'd39922;
    phase_rom_2[428] = 18'd40002;
    phase_rom_2[429] = 18'd40082;
    phase_rom_2[430] = 18'd40161;
    phase_rom_2[431] = 18'd40241;
    phase_rom_2[432] = 18'd40320;
    phase_rom_2[433] = 18'd40399;
    phase_rom_2[434] = 18'd40478;
    phase_rom_2[435] = 18'd40557;
    phase_rom_2[436] = 18'd40636;
    phase_rom_2[437] = 18'd40715;
    phase_rom_2[438] = 18'd40794;
    phase_rom_2[439] = 18'd40872;
    phase_rom_2[440] = 18'd40951;
    phase_rom_2[441] = 18'd41029;
    phase_rom_2[442] = 18'd41108;
    phase_rom_2[443] = 18'd41186;
    phase_rom_2[444] = 18'd41264;
    phase_rom_2[445] = 18'd41342;
    phase_rom_2[446] = 18'd41420;
    phase_rom_2[447] = 18'd41498;
  end
  initial begin
    phase_rom_2[448] = 18'd41576;
    phase_rom_2[449] = 18'd41653;
    phase_rom_2[450] = 18'd41731;
    phase_rom_2[451] = 18'd41808;
    phase_rom_2[452] = 18'd41886;
    phase_rom_2[453] = 18'd41963;
    phase_rom_2[454] = 18'd42040;
    phase_rom_2[455] = 18'd42117;
    phase_rom_2[456] = 18'd42194;
    phase_rom_2[457] = 18'd42271;
    phase_rom_2[458] = 18'd42348;
    phase_rom_2[459] = 18'd42424;
    phase_rom_2[460] = 18'd42501;
    phase_rom_2[461] = 18'd42578;
    phase_rom_2[462] = 18'd42654;
    phase_rom_2[463] = 18'd42730;
    phase_rom_2[464] = 18'd42806;
    phase_rom_2[465] = 18'd42882;
    phase_rom_2[466] = 18'd42958;
    phase_rom_2[467] = 18'd43034;
    phase_rom_2[468] = 18'd43110;
    phase_rom_2[469] = 18'd43186;
    phase_rom_2[470] = 18'd43261;
    phase_rom_2[471] = 18'd43337;
    phase_rom_2[472] = 18'd43412;
    phase_rom_2[473] = 18'd43487;
    phase_rom_2[474] = 18'd43562;
    phase_rom_2[475] = 18'd43638;
    phase_rom_2[476] = 18'd43713;
    phase_rom_2[477] = 18'd43787;
    phase_rom_2[478] = 18'd43862;
    phase_rom_2[479] = 18'd43937;
    phase_rom_2[480] = 18'd44011;
    phase_rom_2[481] = 18'd44086;
    phase_rom_2[482] = 18'd44160;
    phase_rom_2[483] = 18'd44234;
    phase_rom_2[484] = 18'd44308;
    phase_rom_2[485] = 18'd44382;
    phase_rom_2[486] = 18'd44456;
    phase_rom_2[487] = 18'd44530;
    phase_rom_2[488] = 18'd44604;
    phase_rom_2[489] = 18'd44677;
    phase_rom_2[490] = 18'd44751;
    phase_rom_2[491] = 18'd44824;
    phase_rom_2[492] = 18'd44898;
    phase_rom_2[493] = 18'd44971;
    phase_rom_2[494] = 18'd45044;
    phase_rom_2[495] = 18'd45117;
    phase_rom_2[496] = 18'd45190;
    phase_rom_2[497] = 18'd45262;
    phase_rom_2[498] = 18'd45335;
    phase_rom_2[499] = 18'd45408;
    phase_rom_2[500] = 18'd45480;
    phase_rom_2[501] = 18'd45552;
    phase_rom_2[502] = 18'd45625;
    phase_rom_2[503] = 18'd45697;
    phase_rom_2[504] = 18'd45769;
    phase_rom_2[505] = 18'd45841;
    phase_rom_2[506] = 18'd45912;
    phase_rom_2[507] = 18'd45984;
    phase_rom_2[508] = 18'd46056;
    phase_rom_2[509] = 18'd46127;
    phase_rom_2[510] = 18'd46199;
    phase_rom_2[511] = 18'd46270;
  end
  initial begin
    phase_rom_2[512] = 18'd46341;
    phase_rom_2[513] = 18'd46412;
    phase_rom_2[514] = 18'd46483;
    phase_rom_2[515] = 18'd46554;
    phase_rom_2[516] = 18'd46624;
    phase_rom_2[517] = 18'd46695;
    phase_rom_2[518] = 18'd46765;
    phase_rom_2[519] = 18'd46836;
    phase_rom_2[520] = 18'd46906;
    phase_rom_2[521] = 18'd46976;
    phase_rom_2[522] = 18'd47046;
    phase_rom_2[523] = 18'd47116;
    phase_rom_2[524] = 18'd47186;
    phase_rom_2[525] = 18'd47256;
    phase_rom_2[526] = 18'd47325;
    phase_rom_2[527] = 18'd47395;
    phase_rom_2[528] = 18'd47464;
    phase_rom_2[529] = 18'd47534;
    phase_rom_2[530] = 18'd47603;
    phase_rom_2[531] = 18'd47672;
    phase_rom_2[532] = 18'd47741;
    phase_rom_2[533] = 18'd47809;
    phase_rom_2[534] = 18'd47878;
    phase_rom_2[535] = 18'd47947;
    phase_rom_2[536] = 18'd48015;
    phase_rom_2[537] = 18'd48084;
    phase_rom_2[538] = 18'd48152;
    phase_rom_2[539] = 18'd48220;
    phase_rom_2[540] = 18'd48288;
    phase_rom_2[541] = 18'd48356;
    phase_rom_2[542] = 18'd48424;
    phase_rom_2[543] = 18'd48491;
    phase_rom_2[544] = 18'd48559;
    phase_rom_2[545] = 18'd48626;
    phase_rom_2[546] = 18'd48694;
    phase_rom_2[547] = 18'd48761;
    phase_rom_2[548] = 18'd48828;
    phase_rom_2[549] = 18'd48895;
    phase_rom_2[550] = 18'd48962;
    phase_rom_2[551] = 18'd49029;
    phase_rom_2[552] = 18'd49095;
    phase_rom_2[553] = 18'd49162;
    phase_rom_2[554] = 18'd49228;
    phase_rom_2[555] = 18'd49295;
    phase_rom_2[556] = 18'd49361;
    phase_rom_2[557] = 18'd49427;
    phase_rom_2[558] = 18'd49493;
    phase_rom_2[559] = 18'd49559;
    phase_rom_2[560] = 18'd49624;
    phase_rom_2[561] = 18'd49690;
    phase_rom_2[562] = 18'd49756;
    phase_rom_2[563] = 18'd49821;
    phase_rom_2[564] = 18'd49886;
    phase_rom_2[565] = 18'd49951;
    phase_rom_2[566] = 18'd50016;
    phase_rom_2[567] = 18'd50081;
    phase_rom_2[568] = 18'd50146;
    phase_rom_2[569] = 18'd50211;
    phase_rom_2[570] = 18'd50275;
    phase_rom_2[571] = 18'd50340;
    phase_rom_2[572] = 18'd50404;
    phase_rom_2[573] = 18'd50468;
    phase_rom_2[574] = 18'd50532;
    phase_rom_2[575] = 18'd50596;
  end
  initial begin
    phase_rom_2[576] = 18'd50660;
    phase_rom_2[577] = 18'd50724;
    phase_rom_2[578] = 18'd50787;
    phase_rom_2[579] = 18'd50851;
    phase_rom_2[580] = 18'd50914;
    phase_rom_2[581] = 18'd50977;
    phase_rom_2[582] = 18'd51041;
    phase_rom_2[583] = 18'd51104;
    phase_rom_2[584] = 18'd51166;
    phase_rom_2[585] = 18'd51229;
    phase_rom_2[586] = 18'd51292;
    phase_rom_2[587] = 18'd51354;
    phase_rom_2[588] = 18'd51417;
    phase_rom_2[589] = 18'd51479;
    phase_rom_2[590] = 18'd51541;
    phase_rom_2[591] = 18'd51603;
    phase_rom_2[592] = 18'd51665;
    phase_rom_2[593] = 18'd51727;
    phase_rom_2[594] = 18'd51789;
    phase_rom_2[595] = 18'd51850;
    phase_rom_2[596] = 18'd51911;
    phase_rom_2[597] = 18'd51973;
    phase_rom_2[598] = 18'd52034;
    phase_rom_2[599] = 18'd52095;
    phase_rom_2[600] = 18'd52156;
    phase_rom_2[601] = 18'd52217;
    phase_rom_2[602] = 18'd52277;
    phase_rom_2[603] = 18'd52338;
    phase_rom_2[604] = 18'd52398;
    phase_rom_2[605] = 18'd52459;
    phase_rom_2[606] = 18'd52519;
    phase_rom_2[607] = 18'd52579;
    phase_rom_2[608] = 18'd52639;
    phase_rom_2[609] = 18'd52699;
    phase_rom_2[610] = 18'd52759;
    phase_rom_2[611] = 18'd52818;
    phase_rom_2[612] = 18'd52878;
    phase_rom_2[613] = 18'd52937;
    phase_rom_2[614] = 18'd52996;
    phase_rom_2[615] = 18'd53055;
    phase_rom_2[616] = 18'd53114;
    phase_rom_2[617] = 18'd53173;
    phase_rom_2[618] = 18'd53232;
    phase_rom_2[619] = 18'd53290;
    phase_rom_2[620] = 18'd53349;
    phase_rom_2[621] = 18'd53407;
    phase_rom_2[622] = 18'd53465;
    phase_rom_2[623] = 18'd53523;
    phase_rom_2[624] = 18'd53581;
    phase_rom_2[625] = 18'd53639;
    phase_rom_2[626] = 18'd53697;
    phase_rom_2[627] = 18'd53754;
    phase_rom_2[628] = 18'd53812;
    phase_rom_2[629] = 18'd53869;
    phase_rom_2[630] = 18'd53926;
    phase_rom_2[631] = 18'd53983;
    phase_rom_2[632] = 18'd54040;
    phase_rom_2[633] = 18'd54097;
    phase_rom_2[634] = 18'd54154;
    phase_rom_2[635] = 18'd54210;
    phase_rom_2[636] = 18'd54267;
    phase_rom_2[637] = 18'd54323;
    phase_rom_2[638] = 18'd54379;
    phase_rom_2[639] = 18'd54435;
  end
  initial begin
    phase_rom_2[640] = 18'd54491;
    phase_rom_2[641] = 18'd54547;
    phase_rom_2[642] = 18'd54603;
    phase_rom_2[643] = 18'd54658;
    phase_rom_2[644] = 18'd54714;
    phase_rom_2[645] = 18'd54769;
    phase_rom_2[646] = 18'd54824;
    phase_rom_2[647] = 18'd54879;
    phase_rom_2[648] = 18'd54934;
    phase_rom_2[649] = 18'd54989;
    phase_rom_2[650] = 18'd55043;
    phase_rom_2[651] = 18'd55098;
    phase_rom_2[652] = 18'd55152;
    phase_rom_2[653] = 18'd55206;
    phase_rom_2[654] = 18'd55260;
    phase_rom_2[655] = 18'd55314;
    phase_rom_2[656] = 18'd55368;
    phase_rom_2[657] = 18'd55422;
    phase_rom_2[658] = 18'd55476;
    phase_rom_2[659] = 18'd55529;
    phase_rom_2[660] = 18'd55582;
    phase_rom_2[661] = 18'd55636;
    phase_rom_2[662] = 18'd55689;
    phase_rom_2[663] = 18'd55742;
    phase_rom_2[664] = 18'd55794;
    phase_rom_2[665] = 18'd55847;
    phase_rom_2[666] = 18'd55900;
    phase_rom_2[667] = 18'd55952;
    phase_rom_2[668] = 18'd56004;
    phase_rom_2[669] = 18'd56056;
    phase_rom_2[670] = 18'd56108;
    phase_rom_2[671] = 18'd56160;
    phase_rom_2[672] = 18'd56212;
    phase_rom_2[673] = 18'd56264;
    phase_rom_2[674] = 18'd56315;
    phase_rom_2[675] = 18'd56367;
    phase_rom_2[676] = 18'd56418;
    phase_rom_2[677] = 18'd56469;
    phase_rom_2[678] = 18'd56520;
    phase_rom_2[679] = 18'd56571;
    phase_rom_2[680] = 18'd56621;
    phase_rom_2[681] = 18'd56672;
    phase_rom_2[682] = 18'd56722;
    phase_rom_2[683] = 18'd56773;
    phase_rom_2[684] = 18'd56823;
    phase_rom_2[685] = 18'd56873;
    phase_rom_2[686] = 18'd56923;
    phase_rom_2[687] = 18'd56972;
    phase_rom_2[688] = 18'd57022;
    phase_rom_2[689] = 18'd57072;
    phase_rom_2[690] = 18'd57121;
    phase_rom_2[691] = 18'd57170;
    phase_rom_2[692] = 18'd57219;
    phase_rom_2[693] = 18'd57268;
    phase_rom_2[694] = 18'd57317;
    phase_rom_2[695] = 18'd57366;
    phase_rom_2[696] = 18'd57414;
    phase_rom_2[697] = 18'd57463;
    phase_rom_2[698] = 18'd57511;
    phase_rom_2[699] = 18'd57559;
    phase_rom_2[700] = 18'd57607;
    phase_rom_2[701] = 18'd57655;
    phase_rom_2[702] = 18'd57703;
    phase_rom_2[703] = 18'd57750;
  end
  initial begin
    phase_rom_2[704] = 18'd57798;
    phase_rom_2[705] = 18'd57845;
    phase_rom_2[706] = 18'd57892;
    phase_rom_2[707] = 18'd57939;
    phase_rom_2[708] = 18'd57986;
    phase_rom_2[709] = 18'd58033;
    phase_rom_2[710] = 18'd58079;
    phase_rom_2[711] = 18'd58126;
    phase_rom_2[712] = 18'd58172;
    phase_rom_2[713] = 18'd58219;
    phase_rom_2[714] = 18'd58265;
    phase_rom_2[715] = 18'd58311;
    phase_rom_2[716] = 18'd58356;
    phase_rom_2[717] = 18'd58402;
    phase_rom_2[718] = 18'd58448;
    phase_rom_2[719] = 18'd58493;
    phase_rom_2[720] = 18'd58538;
    phase_rom_2[721] = 18'd58583;
    phase_rom_2[722] = 18'd58628;
    phase_rom_2[723] = 18'd58673;
    phase_rom_2[724] = 18'd58718;
    phase_rom_2[725] = 18'd58763;
    phase_rom_2[726] = 18'd58807;
    phase_rom_2[727] = 18'd58851;
    phase_rom_2[728] = 18'd58896;
    phase_rom_2[729] = 18'd58940;
    phase_rom_2[730] = 18'd58983;
    phase_rom_2[731] = 18'd59027;
    phase_rom_2[732] = 18'd59071;
    phase_rom_2[733] = 18'd59114;
    phase_rom_2[734] = 18'd59158;
    phase_rom_2[735] = 18'd59201;
    phase_rom_2[736] = 18'd59244;
    phase_rom_2[737] = 18'd59287;
    phase_rom_2[738] = 18'd59330;
    phase_rom_2[739] = 18'd59372;
    phase_rom_2[740] = 18'd59415;
    phase_rom_2[741] = 18'd59457;
    phase_rom_2[742] = 18'd59499;
    phase_rom_2[743] = 18'd59541;
    phase_rom_2[744] = 18'd59583;
    phase_rom_2[745] = 18'd59625;
    phase_rom_2[746] = 18'd59667;
    phase_rom_2[747] = 18'd59708;
    phase_rom_2[748] = 18'd59750;
    phase_rom_2[749] = 18'd59791;
    phase_rom_2[750] = 18'd59832;
    phase_rom_2[751] = 18'd59873;
    phase_rom_2[752] = 18'd59914;
    phase_rom_2[753] = 18'd59954;
    phase_rom_2[754] = 18'd59995;
    phase_rom_2[755] = 18'd60035;
    phase_rom_2[756] = 18'd60075;
    phase_rom_2[757] = 18'd60116;
    phase_rom_2[758] = 18'd60156;
    phase_rom_2[759] = 18'd60195;
    phase_rom_2[760] = 18'd60235;
    phase_rom_2[761] = 18'd60275;
    phase_rom_2[762] = 18'd60314;
    phase_rom_2[763] = 18'd60353;
    phase_rom_2[764] = 18'd60392;
    phase_rom_2[765] = 18'd60431;
    phase_rom_2[766] = 18'd60470;
    phase_rom_2[767] = 18'd60509;
  end
  initial begin
    phase_rom_2[768] = 18'd60547;
    phase_rom_2[769] = 18'd60586;
    phase_rom_2[770] = 18'd60624;
    phase_rom_2[771] = 18'd60662;
    phase_rom_2[772] = 18'd60700;
    phase_rom_2[773] = 18'd60738;
    phase_rom_2[774] = 18'd60776;
    phase_rom_2[775] = 18'd60813;
    phase_rom_2[776] = 18'd60851;
    phase_rom_2[777] = 18'd60888;
    phase_rom_2[778] = 18'd60925;
    phase_rom_2[779] = 18'd60962;
    phase_rom_2[780] = 18'd60999;
    phase_rom_2[781] = 18'd61035;
    phase_rom_2[782] = 18'd61072;
    phase_rom_2[783] = 18'd61108;
    phase_rom_2[784] = 18'd61145;
    phase_rom_2[785] = 18'd61181;
    phase_rom_2[786] = 18'd61217;
    phase_rom_2[787] = 18'd61253;
    phase_rom_2[788] = 18'd61288;
    phase_rom_2[789] = 18'd61324;
    phase_rom_2[790] = 18'd61359;
    phase_rom_2[791] = 18'd61394;
    phase_rom_2[792] = 18'd61429;
    phase_rom_2[793] = 18'd61464;
    phase_rom_2[794] = 18'd61499;
    phase_rom_2[795] = 18'd61534;
    phase_rom_2[796] = 18'd61568;
    phase_rom_2[797] = 18'd61603;
    phase_rom_2[798] = 18'd61637;
    phase_rom_2[799] = 18'd61671;
    phase_rom_2[800] = 18'd61705;
    phase_rom_2[801] = 18'd61739;
    phase_rom_2[802] = 18'd61772;
    phase_rom_2[803] = 18'd61806;
    phase_rom_2[804] = 18'd61839;
    phase_rom_2[805] = 18'd61873;
    phase_rom_2[806] = 18'd61906;
    phase_rom_2[807] = 18'd61939;
    phase_rom_2[808] = 18'd61971;
    phase_rom_2[809] = 18'd62004;
    phase_rom_2[810] = 18'd62036;
    phase_rom_2[811] = 18'd62069;
    phase_rom_2[812] = 18'd62101;
    phase_rom_2[813] = 18'd62133;
    phase_rom_2[814] = 18'd62165;
    phase_rom_2[815] = 18'd62197;
    phase_rom_2[816] = 18'd62228;
    phase_rom_2[817] = 18'd62260;
    phase_rom_2[818] = 18'd62291;
    phase_rom_2[819] = 18'd62322;
    phase_rom_2[820] = 18'd62353;
    phase_rom_2[821] = 18'd62384;
    phase_rom_2[822] = 18'd62415;
    phase_rom_2[823] = 18'd62445;
    phase_rom_2[824] = 18'd62476;
    phase_rom_2[825] = 18'd62506;
    phase_rom_2[826] = 18'd62536;
    phase_rom_2[827] = 18'd62566;
    phase_rom_2[828] = 18'd62596;
    phase_rom_2[829] = 18'd62626;
    phase_rom_2[830] = 18'd62655;
    phase_rom_2[831] = 18'd62685;
  end
  initial begin
    phase_rom_2[832] = 18'd62714;
    phase_rom_2[833] = 18'd62743;
    phase_rom_2[834] = 18'd62772;
    phase_rom_2[835] = 18'd62801;
    phase_rom_2[836] = 18'd62830;
    phase_rom_2[837] = 18'd62858;
    phase_rom_2[838] = 18'd62886;
    phase_rom_2[839] = 18'd62915;
    phase_rom_2[840] = 18'd62943;
    phase_rom_2[841] = 18'd62971;
    phase_rom_2[842] = 18'd62998;
    phase_rom_2[843] = 18'd63026;
    phase_rom_2[844] = 18'd63054;
    phase_rom_2[845] = 18'd63081;
    phase_rom_2[846] = 18'd63108;
    phase_rom_2[847] = 18'd63135;
    phase_rom_2[848] = 18'd63162;
    phase_rom_2[849] = 18'd63189;
    phase_rom_2[850] = 18'd63215;
    phase_rom_2[851] = 18'd63242;
    phase_rom_2[852] = 18'd63268;
    phase_rom_2[853] = 18'd63294;
    phase_rom_2[854] = 18'd63320;
    phase_rom_2[855] = 18'd63346;
    phase_rom_2[856] = 18'd63372;
    phase_rom_2[857] = 18'd63397;
    phase_rom_2[858] = 18'd63423;
    phase_rom_2[859] = 18'd63448;
    phase_rom_2[860] = 18'd63473;
    phase_rom_2[861] = 18'd63498;
    phase_rom_2[862] = 18'd63523;
    phase_rom_2[863] = 18'd63547;
    phase_rom_2[864] = 18'd63572;
    phase_rom_2[865] = 18'd63596;
    phase_rom_2[866] = 18'd63621;
    phase_rom_2[867] = 18'd63645;
    phase_rom_2[868] = 18'd63668;
    phase_rom_2[869] = 18'd63692;
    phase_rom_2[870] = 18'd63716;
    phase_rom_2[871] = 18'd63739;
    phase_rom_2[872] = 18'd63763;
    phase_rom_2[873] = 18'd63786;
    phase_rom_2[874] = 18'd63809;
    phase_rom_2[875] = 18'd63832;
    phase_rom_2[876] = 18'd63854;
    phase_rom_2[877] = 18'd63877;
    phase_rom_2[878] = 18'd63899;
    phase_rom_2[879] = 18'd63922;
    phase_rom_2[880] = 18'd63944;
    phase_rom_2[881] = 18'd63966;
    phase_rom_2[882] = 18'd63987;
    phase_rom_2[883] = 18'd64009;
    phase_rom_2[884] = 18'd64031;
    phase_rom_2[885] = 18'd64052;
    phase_rom_2[886] = 18'd64073;
    phase_rom_2[887] = 18'd64094;
    phase_rom_2[888] = 18'd64115;
    phase_rom_2[889] = 18'd64136;
    phase_rom_2[890] = 18'd64156;
    phase_rom_2[891] = 18'd64177;
    phase_rom_2[892] = 18'd64197;
    phase_rom_2[893] = 18'd64217;
    phase_rom_2[894] = 18'd64237;
    phase_rom_2[895] = 18'd64257;
  end
  initial begin
    phase_rom_2[896] = 18'd64277;
    phase_rom_2[897] = 18'd64296;
    phase_rom_2[898] = 18'd64316;
    phase_rom_2[899] = 18'd64335;
    phase_rom_2[900] = 18'd64354;
    phase_rom_2[901] = 18'd64373;
    phase_rom_2[902] = 18'd64392;
    phase_rom_2[903] = 18'd64410;
    phase_rom_2[904] = 18'd64429;
    phase_rom_2[905] = 18'd64447;
    phase_rom_2[906] = 18'd64465;
    phase_rom_2[907] = 18'd64483;
    phase_rom_2[908] = 18'd64501;
    phase_rom_2[909] = 18'd64519;
    phase_rom_2[910] = 18'd64536;
    phase_rom_2[911] = 18'd64554;
    phase_rom_2[912] = 18'd64571;
    phase_rom_2[913] = 18'd64588;
    phase_rom_2[914] = 18'd64605;
    phase_rom_2[915] = 18'd64622;
    phase_rom_2[916] = 18'd64639;
    phase_rom_2[917] = 18'd64655;
    phase_rom_2[918] = 18'd64672;
    phase_rom_2[919] = 18'd64688;
    phase_rom_2[920] = 18'd64704;
    phase_rom_2[921] = 18'd64720;
    phase_rom_2[922] = 18'd64735;
    phase_rom_2[923] = 18'd64751;
    phase_rom_2[924] = 18'd64766;
    phase_rom_2[925] = 18'd64782;
    phase_rom_2[926] = 18'd64797;
    phase_rom_2[927] = 18'd64812;
    phase_rom_2[928] = 18'd64827;
    phase_rom_2[929] = 18'd64841;
    phase_rom_2[930] = 18'd64856;
    phase_rom_2[931] = 18'd64870;
    phase_rom_2[932] = 18'd64884;
    phase_rom_2[933] = 18'd64899;
    phase_rom_2[934] = 18'd64912;
    phase_rom_2[935] = 18'd64926;
    phase_rom_2[936] = 18'd64940;
    phase_rom_2[937] = 18'd64953;
    phase_rom_2[938] = 18'd64967;
    phase_rom_2[939] = 18'd64980;
    phase_rom_2[940] = 18'd64993;
    phase_rom_2[941] = 18'd65006;
    phase_rom_2[942] = 18'd65018;
    phase_rom_2[943] = 18'd65031;
    phase_rom_2[944] = 18'd65043;
    phase_rom_2[945] = 18'd65055;
    phase_rom_2[946] = 18'd65067;
    phase_rom_2[947] = 18'd65079;
    phase_rom_2[948] = 18'd65091;
    phase_rom_2[949] = 18'd65103;
    phase_rom_2[950] = 18'd65114;
    phase_rom_2[951] = 18'd65126;
    phase_rom_2[952] = 18'd65137;
    phase_rom_2[953] = 18'd65148;
    phase_rom_2[954] = 18'd65159;
    phase_rom_2[955] = 18'd65169;
    phase_rom_2[956] = 18'd65180;
    phase_rom_2[957] = 18'd65190;
    phase_rom_2[958] = 18'd65200;
    phase_rom_2[959] = 18'd65210;
  end
  initial begin
    phase_rom_2[960] = 18'd65220;
    phase_rom_2[961] = 18'd65230;
    phase_rom_2[962] = 18'd65240;
    phase_rom_2[963] = 18'd65249;
    phase_rom_2[964] = 18'd65259;
    phase_rom_2[965] = 18'd65268;
    phase_rom_2[966] = 18'd65277;
    phase_rom_2[967] = 18'd65286;
    phase_rom_2[968] = 18'd65294;
    phase_rom_2[969] = 18'd65303;
    phase_rom_2[970] = 18'd65311;
    phase_rom_2[971] = 18'd65320;
    phase_rom_2[972] = 18'd65328;
    phase_rom_2[973] = 18'd65336;
    phase_rom_2[974] = 18'd65343;
    phase_rom_2[975] = 18'd65351;
    phase_rom_2[976] = 18'd65358;
    phase_rom_2[977] = 18'd65366;
    phase_rom_2[978] = 18'd65373;
    phase_rom_2[979] = 18'd65380;
    phase_rom_2[980] = 18'd65387;
    phase_rom_2[981] = 18'd65393;
    phase_rom_2[982] = 18'd65400;
    phase_rom_2[983] = 18'd65406;
    phase_rom_2[984] = 18'd65413;
    phase_rom_2[985] = 18'd65419;
    phase_rom_2[986] = 18'd65425;
    phase_rom_2[987] = 18'd65430;
    phase_rom_2[988] = 18'd65436;
    phase_rom_2[989] = 18'd65442;
    phase_rom_2[990] = 18'd65447;
    phase_rom_2[991] = 18'd65452;
    phase_rom_2[992] = 18'd65457;
    phase_rom_2[993] = 18'd65462;
    phase_rom_2[994] = 18'd65467;
    phase_rom_2[995] = 18'd65471;
    phase_rom_2[996] = 18'd65476;
    phase_rom_2[997] = 18'd65480;
    phase_rom_2[998] = 18'd65484;
    phase_rom_2[999] = 18'd65488;
    phase_rom_2[1000] = 18'd65492;
    phase_rom_2[1001] = 18'd65495;
    phase_rom_2[1002] = 18'd65499;
    phase_rom_2[1003] = 18'd65502;
    phase_rom_2[1004] = 18'd65505;
    phase_rom_2[1005] = 18'd65508;
    phase_rom_2[1006] = 18'd65511;
    phase_rom_2[1007] = 18'd65514;
    phase_rom_2[1008] = 18'd65516;
    phase_rom_2[1009] = 18'd65519;
    phase_rom_2[1010] = 18'd65521;
    phase_rom_2[1011] = 18'd65523;
    phase_rom_2[1012] = 18'd65525;
    phase_rom_2[1013] = 18'd65527;
    phase_rom_2[1014] = 18'd65528;
    phase_rom_2[1015] = 18'd65530;
    phase_rom_2[1016] = 18'd65531;
    phase_rom_2[1017] = 18'd65532;
    phase_rom_2[1018] = 18'd65533;
    phase_rom_2[1019] = 18'd65534;
    phase_rom_2[1020] = 18'd65535;
    phase_rom_2[1021] = 18'd65535;
    phase_rom_2[1022] = 18'd65536;
    phase_rom_2[1023] = 18'd65536;
  end

  wire signed [17:0] phase_choice = quadrant[0] ? phase_word_d1_2 : phase_word_d1; // s18.16
  wire signed [16:0] phase_difference = 17'd0 - phase_choice[16:0]; // s17.16
  wire signed [17:0] phase_choice_2 = quadrant[0] ? phase_word_d1 : phase_word_d1_2; // s18.16
  wire signed [16:0] phase_difference_2 = 17'd0 - phase_choice_2[16:0]; // s17.16
  wire signed [17:0] dsp_ay = (quadrant[0] ^ quadrant[1]) ? {phase_difference[16],
      phase_difference} : phase_choice;
  wire signed [17:0] dsp_by = quadrant[1] ? {phase_difference_2[16], phase_difference_2}
      : phase_choice_2;

  always @(posedge clk) begin
    if (rst) begin
      phase <= 32'd524288;
    end else if (in_valid) begin
      phase <= phase + 32'he0000000;
    end
  end

  always @(posedge clk) begin
    phase_d1 <= phase[31:20];
    phase_word_d1 <= phase_rom[phase_d1[9:0]];
    phase_word_d1_2 <= phase_rom_2[phase_d1[9:0]];
    quadrant <= phase_d1[11:10];
    in_data_d1 <= in_data;
    in_data_d2 <= in_data_d1;
  end

  always @(posedge clk) begin
    if (rst) begin
      in_valid_d1 <= 1'b0;
      in_valid_d2 <= 1'b0;
      in_valid_d3 <= 1'b0;
      in_valid_d4 <= 1'b0;
      in_valid_d5 <= 1'b0;
    end else begin
      in_valid_d1 <= in_valid;
      in_valid_d2 <= in_valid_d1;
      in_valid_d3 <= in_valid_d2;
      in_valid_d4 <= in_valid_d3;
      in_valid_d5 <= in_valid_d4;
    end
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_mac #(
    .operation_mode       ("m18x18_full"),
    .ax_width             (14),
    .signed_max           ("true"),
    .ay_scan_in_width     (18),
    .signed_may           ("true"),
    .result_a_width       (31),
    .ax_clock             ("0"),
    .ay_scan_in_clock     ("0"),
    .input_pipeline_clock ("0"),
    .output_clock         ("0"),
    .bx_width             (14),
    .signed_mbx           ("true"),
    .by_width             (18),
    .signed_mby           ("true"),
    .result_b_width       (31),
    .bx_clock             ("0"),
    .by_clock             ("0"),
    .clear_type           ("none")
  ) dsp (
    .clk     ({1'b0, 1'b0, clk}),
    .ena     ({1'b1, 1'b1, 1'b1}),
    .clr     ({1'b0, 1'b0}),
    .ax      (in_data_d2),
    .ay      (dsp_ay),
    .bx      (in_data_d2),
    .by      (dsp_by),
    .resulta (dsp_resulta),
    .resultb (dsp_resultb)
  );
  // verilator lint_on PINMISSING

  assign out_valid = in_valid_d5;
  assign out_data_re = dsp_resulta;
  assign out_data_im = dsp_resultb;
endmodule

// Stage "trim", from downconverter.ts:27: to s18.16, halfEven, saturate
// Latency: 2 clocks
module downconverter_trim (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [30:0] in_data_re,  // s31.29
  input  wire signed [30:0] in_data_im,  // s31.29
  output wire               out_valid,   // u1
  output wire signed [17:0] out_data_re, // s18.16
  output wire signed [17:0] out_data_im  // s18.16
);
  reg signed [17:0] rounded;     // s18.16
  reg signed [17:0] rounded_2;   // s18.16
  reg               in_valid_d1;
  reg signed [17:0] limited;     // s18.16
  reg signed [17:0] limited_2;   // s18.16
  reg               in_valid_d2;

  wire [12:0] in_data_re_choice = in_data_re[13] ? 13'd4096 : 13'd4095;
  wire signed [30:0] in_data_re_sum = in_data_re + {18'b0, in_data_re_choice}; // s31.29
  wire [12:0] in_data_im_choice = in_data_im[13] ? 13'd4096 : 13'd4095;
  wire signed [30:0] in_data_im_sum = in_data_im + {18'b0, in_data_im_choice}; // s31.29

  always @(posedge clk) begin
    rounded <= in_data_re_sum[30:13];
    rounded_2 <= in_data_im_sum[30:13];
    limited <= rounded;
    limited_2 <= rounded_2;
  end

  always @(posedge clk) begin
    if (rst) begin
      in_valid_d1 <= 1'b0;
      in_valid_d2 <= 1'b0;
    end else begin
      in_valid_d1 <= in_valid;
      in_valid_d2 <= in_valid_d1;
    end
  end

  assign out_valid = in_valid_d2;
  assign out_data_re = limited;
  assign out_data_im = limited_2;

  // Bits that nothing needs.
  wire unused = &{1'b0, in_data_re_sum[12:0], in_data_im_sum[12:0]};
endmodule

// Stage "coarse", from downconverter.ts:16: 4 stages, down 8
// Latency: 8 clocks
module downconverter_coarse (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [17:0] in_data_re,  // s18.16
  input  wire signed [17:0] in_data_im,  // s18.16
  output wire               out_valid,   // u1
  output wire signed [29:0] out_data_re, // s30.16
  output wire signed [29:0] out_data_im  // s30.16
);
  reg signed [29:0] integrator;      // s30.16
  reg signed [29:0] integrator_2;    // s30.16
  reg               in_valid_d1;
  reg signed [29:0] integrator_3;    // s30.16
  reg signed [29:0] integrator_4;    // s30.16
  reg               in_valid_d2;
  reg signed [29:0] integrator_5;    // s30.16
  reg signed [29:0] integrator_6;    // s30.16
  reg               in_valid_d3;
  reg signed [29:0] integrator_7;    // s30.16
  reg signed [29:0] integrator_8;    // s30.16
  reg               in_valid_d4;
  reg [2:0]         position;
  reg signed [29:0] integrator_d1;   // s30.16
  reg signed [29:0] comb;            // s30.16
  reg signed [29:0] integrator_d1_2; // s30.16
  reg signed [29:0] comb_2;          // s30.16
  reg               kept_d1;
  reg signed [29:0] comb_d1;         // s30.16
  reg signed [29:0] comb_3;          // s30.16
  reg signed [29:0] comb_d1_2;       // s30.16
  reg signed [29:0] comb_4;          // s30.16
  reg               kept_d2;
  reg signed [29:0] comb_d1_3;       // s30.16
  reg signed [29:0] comb_5;          // s30.16
  reg signed [29:0] comb_d1_4;       // s30.16
  reg signed [29:0] comb_6;          // s30.16
  reg               kept_d3;
  reg signed [29:0] comb_d1_5;       // s30.16
  reg signed [29:0] comb_7;          // s30.16
  reg signed [29:0] comb_d1_6;       // s30.16
  reg signed [29:0] comb_8;          // s30.16
  reg               kept_d4;

  wire kept = in_valid_d4 & (position < 3'd1);

  always @(posedge clk) begin
    if (rst) begin
      integrator <= 30'd0;
      integrator_2 <= 30'd0;
    end else if (in_valid) begin
      integrator <= {{12{in_data_re[17]}}, in_data_re} + integrator;
      integrator_2 <= {{12{in_data_im[17]}}, in_data_im} + integrator_2;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      in_valid_d1 <= 1'b0;
      in_valid_d2 <= 1'b0;
      in_valid_d3 <= 1'b0;
      in_valid_d4 <= 1'b0;
      kept_d1 <= 1'b0;
      kept_d2 <= 1'b0;
      kept_d3 <= 1'b0;
      kept_d4 <= 1'b0;
    end else begin
      in_valid_d1 <= in_valid;
      in_valid_d2 <= in_valid_d1;
      in_valid_d3 <= in_valid_d2;
      in_valid_d4 <= in_valid_d3;
      kept_d1 <= kept;
      kept_d2 <= kept_d1;
      kept_d3 <= kept_d2;
      kept_d4 <= kept_d3;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      integrator_3 <= 30'd0;
      integrator_4 <= 30'd0;
    end else if (in_valid_d1) begin
      integrator_3 <= integrator + integrator_3;
      integrator_4 <= integrator_2 + integrator_4;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      integrator_5 <= 30'd0;
      integrator_6 <= 30'd0;
    end else if (in_valid_d2) begin
      integrator_5 <= integrator_3 + integrator_5;
      integrator_6 <= integrator_4 + integrator_6;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      integrator_7 <= 30'd0;
      integrator_8 <= 30'd0;
    end else if (in_valid_d3) begin
      integrator_7 <= integrator_5 + integrator_7;
      integrator_8 <= integrator_6 + integrator_8;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      position <= 3'd0;
    end else if (in_valid_d4) begin
      position <= position + 3'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      integrator_d1 <= 30'd0;
      integrator_d1_2 <= 30'd0;
    end else if (kept) begin
      integrator_d1 <= integrator_7;
      integrator_d1_2 <= integrator_8;
    end
  end

  always @(posedge clk) begin
    comb <= integrator_7 - integrator_d1;
    comb_2 <= integrator_8 - integrator_d1_2;
    comb_3 <= comb - comb_d1;
    comb_4 <= comb_2 - comb_d1_2;
    comb_5 <= comb_3 - comb_d1_3;
    comb_6 <= comb_4 - comb_d1_4;
    comb_7 <= comb_5 - comb_d1_5;
    comb_8 <= comb_6 - comb_d1_6;
  end

  always @(posedge clk) begin
    if (rst) begin
      comb_d1 <= 30'd0;
      comb_d1_2 <= 30'd0;
    end else if (kept_d1) begin
      comb_d1 <= comb;
      comb_d1_2 <= comb_2;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      comb_d1_3 <= 30'd0;
      comb_d1_4 <= 30'd0;
    end else if (kept_d2) begin
      comb_d1_3 <= comb_3;
      comb_d1_4 <= comb_4;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      comb_d1_5 <= 30'd0;
      comb_d1_6 <= 30'd0;
    end else if (kept_d3) begin
      comb_d1_5 <= comb_5;
      comb_d1_6 <= comb_6;
    end
  end

  assign out_valid = kept_d4;
  assign out_data_re = comb_7;
  assign out_data_im = comb_8;
endmodule

// Stage "unity", from downconverter.ts:17: 2^-12
// Latency: 0 clocks
module downconverter_unity (
  input  wire               in_valid,    // u1
  input  wire signed [29:0] in_data_re,  // s30.16
  input  wire signed [29:0] in_data_im,  // s30.16
  output wire               out_valid,   // u1
  output wire signed [29:0] out_data_re, // s30.28
  output wire signed [29:0] out_data_im  // s30.28
);
  assign out_valid = in_valid;
  assign out_data_re = in_data_re;
  assign out_data_im = in_data_im;
endmodule

// Stage "trim", from downconverter.ts:27: to s18.16, halfEven, saturate
// Latency: 2 clocks
module downconverter_trim_2 (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [29:0] in_data_re,  // s30.28
  input  wire signed [29:0] in_data_im,  // s30.28
  output wire               out_valid,   // u1
  output wire signed [17:0] out_data_re, // s18.16
  output wire signed [17:0] out_data_im  // s18.16
);
  reg signed [18:0] rounded;     // s19.16
  reg signed [18:0] rounded_2;   // s19.16
  reg               in_valid_d1;
  reg signed [17:0] limited;     // s18.16
  reg signed [17:0] limited_2;   // s18.16
  reg               in_valid_d2;

  wire [11:0] in_data_re_choice = in_data_re[12] ? 12'd2048 : 12'd2047;
  wire signed [30:0] in_data_re_sum = {in_data_re[29], in_data_re} // s31.28
      + {19'b0, in_data_re_choice};
  wire [11:0] in_data_im_choice = in_data_im[12] ? 12'd2048 : 12'd2047;
  wire signed [30:0] in_data_im_sum = {in_data_im[29], in_data_im} // s31.28
      + {19'b0, in_data_im_choice};
  wire signed [17:0] limited_next = (2'sd0 < $signed(rounded[18:17])) ? 18'd131071 // s18.16
      : rounded[17:0];
  wire signed [17:0] limited_next_2 = (2'sd0 < $signed(rounded_2[18:17])) ? 18'd131071 // s18.16
      : rounded_2[17:0];

  always @(posedge clk) begin
    rounded <= in_data_re_sum[30:12];
    rounded_2 <= in_data_im_sum[30:12];
    limited <= limited_next;
    limited_2 <= limited_next_2;
  end

  always @(posedge clk) begin
    if (rst) begin
      in_valid_d1 <= 1'b0;
      in_valid_d2 <= 1'b0;
    end else begin
      in_valid_d1 <= in_valid;
      in_valid_d2 <= in_valid_d1;
    end
  end

  assign out_valid = in_valid_d2;
  assign out_data_re = limited;
  assign out_data_im = limited_2;

  // Bits that nothing needs.
  wire unused = &{1'b0, in_data_re_sum[11:0], in_data_im_sum[11:0]};
endmodule

// Stage "halving", from downconverter.ts:18: 23 taps, systolic, down 2, 13 products, shared over 7 clocks
// Latency: 15 clocks
module downconverter_halving (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [17:0] in_data_re,  // s18.16
  input  wire signed [17:0] in_data_im,  // s18.16
  output wire               out_valid,   // u1
  output wire signed [35:0] out_data_re, // s36.33
  output wire signed [35:0] out_data_im  // s36.33
);
  reg  [3:0]         clock_in_phase_rom [0:7];    // u4
  reg  signed [17:0] sample_ram [0:15];           // s18.16
  reg  signed [17:0] sample_ram_2 [0:15];         // s18.16
  reg  signed [17:0] sample_ram_3 [0:15];         // s18.16
  reg  signed [17:0] sample_ram_4 [0:15];         // s18.16
  reg  signed [17:0] history12_ram [0:15];        // s18.16
  reg  signed [17:0] history12_ram_2 [0:15];      // s18.16
  reg  [5:0]         written;
  reg  [3:0]         clock_in_phase;
  reg  [5:0]         trigger;
  reg  [4:0]         age;
  reg                done_pre3;
  reg                done_pre2;
  reg                done_pre1;
  reg                done;
  reg                chain0_dsp0_accumulate_pre3;
  reg                chain0_dsp0_accumulate_pre2;
  reg                chain0_dsp0_accumulate_pre1;
  reg                chain0_dsp0_accumulate;
  reg  [2:0]         clock_in_phase_d1;
  reg  [3:0]         clock_in_phase_word_d1;
  reg  [4:0]         age_d1;
  reg  [4:0]         age_d2;
  reg  [5:0]         trigger_d1;
  reg  [5:0]         trigger_d2;
  reg  [3:0]         sample_read_address;
  reg                sample_cleared_clear;
  reg  signed [17:0] sample_read;                 // s18.16
  reg                sample_cleared;
  reg  [3:0]         clock_in_phase_d2;
  reg  [3:0]         sample_read_address_2;
  reg                sample_cleared_clear_2;
  reg  signed [17:0] sample_read_2;               // s18.16
  reg                sample_cleared_2;
  reg  [2:0]         clock_in_phase_d2_2;
  reg  [2:0]         clock_in_phase_d3;
  reg  [2:0]         clock_in_phase_d4;
  reg  signed [17:0] sample_read_3;               // s18.16
  reg  signed [17:0] sample_read_4;               // s18.16
  reg  [3:0]         ring12_address;
  reg                ring12_filled;
  reg  signed [17:0] history12_read;              // s18.16
  reg                history12_cleared;
  reg  signed [17:0] history12_read_2;            // s18.16
  reg                done_d1;
  reg                done_d2;
  reg                done_d3;
  reg                done_d4;
  wire [35:0]        chain0_sum;
  wire [35:0]        chain1_sum;

  initial begin
    clock_in_phase_rom[0] = 4'd0;
    clock_in_phase_rom[1] = 4'd2;
    clock_in_phase_rom[2] = 4'd4;
    clock_in_phase_rom[3] = 4'd6;
    clock_in_phase_rom[4] = 4'd8;
    clock_in_phase_rom[5] = 4'd10;
    clock_in_phase_rom[6] = 4'd11;
    clock_in_phase_rom[7] = 4'd0;
  end

  wire chain0_dsp0_accumulate_next = clock_in_phase != 4'd0;
  wire running = ($signed(trigger - written) < 6'sd0) | chain0_dsp0_accumulate_next;
  wire phase_done = running & (clock_in_phase == 4'd15);
  wire [5:0] age_sum = {1'b0, age} + 6'd2;
  wire signed [17:0] sample = sample_cleared ? 18'd0 : sample_read; // s18.16
  wire signed [17:0] sample_2 = sample_cleared_2 ? 18'd0 : sample_read_2; // s18.16
  wire signed [17:0] sample_3 = sample_cleared ? 18'd0 : sample_read_3; // s18.16
  wire signed [17:0] sample_4 = sample_cleared_2 ? 18'd0 : sample_read_4; // s18.16
  wire ring12_address_equal = ring12_address == 4'd11;
  wire [3:0] history12_read_address = ring12_address_equal ? 4'd0 : ring12_address + 4'd1;
  wire signed [17:0] history12 = history12_cleared ? 18'd0 : history12_read; // s18.16
  wire signed [17:0] history12_2 = history12_cleared ? 18'd0 : history12_read_2; // s18.16
  wire [3:0] ring12_address_next = (ring12_address == 4'd11) ? 4'd0 : ring12_address + 4'd1;
  wire [4:0] age_next = age_sum[5] ? 5'd31 : age_sum[4:0];

  always @(posedge clk) begin
    if (in_valid) sample_ram[written[3:0]] <= in_data_re;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_2[written[3:0]] <= history12;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_3[written[3:0]] <= in_data_im;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_4[written[3:0]] <= history12_2;
  end

  always @(posedge clk) begin
    if (in_valid) history12_ram[ring12_address] <= in_data_re;
  end

  always @(posedge clk) begin
    if (in_valid) history12_ram_2[ring12_address] <= in_data_im;
  end

  always @(posedge clk) begin
    if (rst) begin
      written <= 6'd0;
      ring12_address <= 4'd0;
      ring12_filled <= 1'b0;
    end else if (in_valid) begin
      written <= written + 6'd1;
      ring12_address <= ring12_address_next;
      ring12_filled <= ring12_filled | ring12_address_equal;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      clock_in_phase <= 4'd0;
    end else if (running) begin
      clock_in_phase <= clock_in_phase + 4'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      trigger <= 6'd0;
      age <= 5'd0;
    end else if (phase_done) begin
      trigger <= trigger + 6'd2;
      age <= age_next;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      done_pre3 <= 1'b0;
      done_pre2 <= 1'b0;
      done_pre1 <= 1'b0;
      done <= 1'b0;
      done_d1 <= 1'b0;
      done_d2 <= 1'b0;
      done_d3 <= 1'b0;
      done_d4 <= 1'b0;
    end else begin
      done_pre3 <= running & (clock_in_phase == 4'd6);
      done_pre2 <= done_pre3;
      done_pre1 <= done_pre2;
      done <= done_pre1;
      done_d1 <= done;
      done_d2 <= done_d1;
      done_d3 <= done_d2;
      done_d4 <= done_d3;
    end
  end

  always @(posedge clk) begin
    chain0_dsp0_accumulate_pre3 <= chain0_dsp0_accumulate_next;
    chain0_dsp0_accumulate_pre2 <= chain0_dsp0_accumulate_pre3;
    chain0_dsp0_accumulate_pre1 <= chain0_dsp0_accumulate_pre2;
    chain0_dsp0_accumulate <= chain0_dsp0_accumulate_pre1;
    clock_in_phase_d1 <= clock_in_phase[2:0];
    clock_in_phase_word_d1 <= clock_in_phase_rom[clock_in_phase_d1];
    age_d1 <= age;
    age_d2 <= age_d1;
    trigger_d1 <= trigger;
    trigger_d2 <= trigger_d1;
    sample_read_address <= trigger_d2[3:0] - clock_in_phase_word_d1;
    sample_cleared_clear <= age_d2 < {1'b0, clock_in_phase_word_d1};
    sample_read <= sample_ram[sample_read_address];
    clock_in_phase_d2 <= {clock_in_phase_d1, 1'b0};
    sample_read_address_2 <= trigger_d2[3:0] - clock_in_phase_d2;
    sample_cleared_clear_2 <= age_d2 < {1'b0, clock_in_phase_d2};
    sample_read_2 <= sample_ram_2[sample_read_address_2];
    clock_in_phase_d2_2 <= clock_in_phase_d1;
    clock_in_phase_d3 <= clock_in_phase_d2_2;
    clock_in_phase_d4 <= clock_in_phase_d3;
    sample_read_3 <= sample_ram_3[sample_read_address];
    sample_read_4 <= sample_ram_4[sample_read_address_2];
  end

  always @(posedge clk) begin
    if (sample_cleared_clear) begin
      sample_cleared <= 1'b1;
    end else begin
      sample_cleared <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (sample_cleared_clear_2) begin
      sample_cleared_2 <= 1'b1;
    end else begin
      sample_cleared_2 <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (in_valid) begin
      history12_read <= history12_ram[history12_read_address];
      history12_read_2 <= history12_ram_2[history12_read_address];
    end
  end

  always @(posedge clk) begin
    if (rst | ~(ring12_filled | ring12_address_equal)) begin
      history12_cleared <= 1'b1;
    end else if (in_valid) begin
      history12_cleared <= 1'b0;
    end
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_mac #(
    .operation_mode           ("m18x18_sumof2"),
    .input_pipeline_clock     ("0"),
    .second_pipeline_clock    ("0"),
    .output_clock             ("0"),
    .ax_width                 (18),
    .operand_source_max       ("coef"),
    .signed_max               ("true"),
    .coef_a_0                 (-104),
    .coef_a_1                 (544),
    .coef_a_2                 (-1775),
    .coef_a_3                 (4613),
    .coef_a_4                 (-11295),
    .coef_a_5                 (40779),
    .coef_a_6                 (65536),
    .coef_sel_a_clock         ("0"),
    .ay_scan_in_width         (18),
    .signed_may               ("true"),
    .ay_scan_in_clock         ("0"),
    .bx_width                 (18),
    .operand_source_mbx       ("coef"),
    .signed_mbx               ("true"),
    .coef_b_0                 (40779),
    .coef_b_1                 (-11295),
    .coef_b_2                 (4613),
    .coef_b_3                 (-1775),
    .coef_b_4                 (544),
    .coef_b_5                 (-104),
    .coef_b_6                 (0),
    .coef_sel_b_clock         ("0"),
    .by_width                 (18),
    .signed_mby               ("true"),
    .by_clock                 ("0"),
    .accumulate_clock         ("0"),
    .accum_pipeline_clock     ("0"),
    .accum_2nd_pipeline_clock ("0"),
    .result_a_width           (36)
  ) chain0_dsp0 (
    .clk        ({1'b0, 1'b0, clk}),
    .ena        ({1'b1, 1'b1, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .coefsela   (clock_in_phase_d4),
    .ay         (sample),
    .coefselb   (clock_in_phase_d4),
    .by         (sample_2),
    .accumulate (chain0_dsp0_accumulate),
    .resulta    (chain0_sum)
  );

  fourteennm_mac #(
    .operation_mode           ("m18x18_sumof2"),
    .input_pipeline_clock     ("0"),
    .second_pipeline_clock    ("0"),
    .output_clock             ("0"),
    .ax_width                 (18),
    .operand_source_max       ("coef"),
    .signed_max               ("true"),
    .coef_a_0                 (-104),
    .coef_a_1                 (544),
    .coef_a_2                 (-1775),
    .coef_a_3                 (4613),
    .coef_a_4                 (-11295),
    .coef_a_5                 (40779),
    .coef_a_6                 (65536),
    .coef_sel_a_clock         ("0"),
    .ay_scan_in_width         (18),
    .signed_may               ("true"),
    .ay_scan_in_clock         ("0"),
    .bx_width                 (18),
    .operand_source_mbx       ("coef"),
    .signed_mbx               ("true"),
    .coef_b_0                 (40779),
    .coef_b_1                 (-11295),
    .coef_b_2                 (4613),
    .coef_b_3                 (-1775),
    .coef_b_4                 (544),
    .coef_b_5                 (-104),
    .coef_b_6                 (0),
    .coef_sel_b_clock         ("0"),
    .by_width                 (18),
    .signed_mby               ("true"),
    .by_clock                 ("0"),
    .accumulate_clock         ("0"),
    .accum_pipeline_clock     ("0"),
    .accum_2nd_pipeline_clock ("0"),
    .result_a_width           (36)
  ) chain1_dsp0 (
    .clk        ({1'b0, 1'b0, clk}),
    .ena        ({1'b1, 1'b1, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .coefsela   (clock_in_phase_d4),
    .ay         (sample_3),
    .coefselb   (clock_in_phase_d4),
    .by         (sample_4),
    .accumulate (chain0_dsp0_accumulate),
    .resulta    (chain1_sum)
  );
  // verilator lint_on PINMISSING

  assign out_valid = done_d4;
  assign out_data_re = chain0_sum;
  assign out_data_im = chain1_sum;

  // Bits that nothing needs.
  wire unused = &{1'b0, trigger_d2[5:4]};
endmodule

// Stage "trim", from downconverter.ts:27: to s18.16, halfEven, saturate
// Latency: 2 clocks
module downconverter_trim_3 (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [35:0] in_data_re,  // s36.33
  input  wire signed [35:0] in_data_im,  // s36.33
  output wire               out_valid,   // u1
  output wire signed [17:0] out_data_re, // s18.16
  output wire signed [17:0] out_data_im  // s18.16
);
  reg signed [19:0] rounded;     // s20.16
  reg signed [19:0] rounded_2;   // s20.16
  reg               in_valid_d1;
  reg signed [17:0] limited;     // s18.16
  reg signed [17:0] limited_2;   // s18.16
  reg               in_valid_d2;

  wire [16:0] in_data_re_choice = in_data_re[17] ? 17'd65536 : 17'd65535;
  wire signed [36:0] in_data_re_sum = {in_data_re[35], in_data_re} // s37.33
      + {20'b0, in_data_re_choice};
  wire [16:0] in_data_im_choice = in_data_im[17] ? 17'd65536 : 17'd65535;
  wire signed [36:0] in_data_im_sum = {in_data_im[35], in_data_im} // s37.33
      + {20'b0, in_data_im_choice};
  wire signed [17:0] rounded_choice = ($signed(rounded[19:17]) < -3'sd1) ? 18'sh20000 // s18.16
      : rounded[17:0];
  wire signed [17:0] rounded_choice_2 = ($signed(rounded_2[19:17]) < -3'sd1) ? 18'sh20000 // s18.16
      : rounded_2[17:0];
  wire signed [17:0] limited_next = (3'sd0 < $signed(rounded[19:17])) ? 18'd131071 // s18.16
      : rounded_choice;
  wire signed [17:0] limited_next_2 = (3'sd0 < $signed(rounded_2[19:17])) ? 18'd131071 // s18.16
      : rounded_choice_2;

  always @(posedge clk) begin
    rounded <= in_data_re_sum[36:17];
    rounded_2 <= in_data_im_sum[36:17];
    limited <= limited_next;
    limited_2 <= limited_next_2;
  end

  always @(posedge clk) begin
    if (rst) begin
      in_valid_d1 <= 1'b0;
      in_valid_d2 <= 1'b0;
    end else begin
      in_valid_d1 <= in_valid;
      in_valid_d2 <= in_valid_d1;
    end
  end

  assign out_valid = in_valid_d2;
  assign out_data_re = limited;
  assign out_data_im = limited_2;

  // Bits that nothing needs.
  wire unused = &{1'b0, in_data_re_sum[16:0], in_data_im_sum[16:0]};
endmodule

// Stage "channel", from downconverter.ts:23: 63 taps, systolic, down 2, shared over 32 clocks
// Latency: 40 clocks
module downconverter_channel (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [17:0] in_data_re,  // s18.16
  input  wire signed [17:0] in_data_im,  // s18.16
  output wire               out_valid,   // u1
  output wire signed [36:0] out_data_re, // s37.34
  output wire signed [36:0] out_data_im  // s37.34
);
  reg  signed [17:0] sample_ram [0:63];           // s18.16
  reg  signed [17:0] sample_ram_2 [0:63];         // s18.16
  reg  signed [17:0] coefficient_rom [0:31];      // s18
  reg  signed [17:0] coefficient_rom_2 [0:31];    // s18
  reg  signed [17:0] sample_ram_3 [0:63];         // s18.16
  reg  signed [17:0] sample_ram_4 [0:63];         // s18.16
  reg  signed [17:0] history32_ram [0:31];        // s18.16
  reg  signed [17:0] history32_ram_2 [0:31];      // s18.16
  reg  [6:0]         written;
  reg  [4:0]         clock_in_phase;
  reg  [6:0]         trigger;
  reg  [5:0]         age;
  reg                phase_done_d1;
  reg                phase_done_d2;
  reg                phase_done_d3;
  reg                done;
  reg                chain0_dsp0_accumulate_pre3;
  reg                chain0_dsp0_accumulate_pre2;
  reg                chain0_dsp0_accumulate_pre1;
  reg                chain0_dsp0_accumulate;
  reg  [4:0]         clock_in_phase_d1;
  reg  [4:0]         clock_in_phase_d2;
  reg  [5:0]         age_d1;
  reg  [5:0]         age_d2;
  reg  [6:0]         trigger_d1;
  reg  [6:0]         trigger_d2;
  reg  [5:0]         sample_read_address;
  reg                sample_cleared_clear;
  reg  signed [17:0] sample_read;                 // s18.16
  reg                sample_cleared;
  reg  signed [17:0] sample_read_2;               // s18.16
  reg  [4:0]         clock_in_phase_d3;
  reg  signed [17:0] coefficient;                 // s18.18
  reg  signed [17:0] coefficient_2;               // s18.18
  reg  signed [17:0] sample_read_3;               // s18.16
  reg  signed [17:0] sample_read_4;               // s18.16
  reg  [4:0]         ring32_address;
  reg                ring32_filled;
  reg  signed [17:0] history32_read;              // s18.16
  reg                history32_cleared;
  reg  signed [17:0] history32_read_2;            // s18.16
  reg                done_d1;
  reg                done_d2;
  reg                done_d3;
  reg                done_d4;
  wire [36:0]        chain0_sum;
  wire [36:0]        chain1_sum;

  initial begin
    coefficient_rom[0] = 18'd8;
    coefficient_rom[1] = 18'd11;
    coefficient_rom[2] = -18'sd26;
    coefficient_rom[3] = -18'sd37;
    coefficient_rom[4] = 18'd54;
    coefficient_rom[5] = 18'd100;
    coefficient_rom[6] = -18'sd90;
    coefficient_rom[7] = -18'sd221;
    coefficient_rom[8] = 18'd119;
    coefficient_rom[9] = 18'd430;
    coefficient_rom[10] = -18'sd112;
    coefficient_rom[11] = -18'sd757;
    coefficient_rom[12] = 18'd20;
    coefficient_rom[13] = 18'd1226;
    coefficient_rom[14] = 18'd229;
    coefficient_rom[15] = -18'sd1850;
    coefficient_rom[16] = -18'sd733;
    coefficient_rom[17] = 18'd2621;
    coefficient_rom[18] = 18'd1625;
    coefficient_rom[19] = -18'sd3508;
    coefficient_rom[20] = -18'sd3081;
    coefficient_rom[21] = 18'd4450;
    coefficient_rom[22] = 18'd5371;
    coefficient_rom[23] = -18'sd5358;
    coefficient_rom[24] = -18'sd9002;
    coefficient_rom[25] = 18'd6095;
    coefficient_rom[26] = 18'd15217;
    coefficient_rom[27] = -18'sd6385;
    coefficient_rom[28] = -18'sd28479;
    coefficient_rom[29] = 18'd4734;
    coefficient_rom[30] = 18'd84416;
    coefficient_rom[31] = 18'd127974;
  end

  initial begin
    coefficient_rom_2[0] = 18'd84416;
    coefficient_rom_2[1] = 18'd4734;
    coefficient_rom_2[2] = -18'sd28479;
    coefficient_rom_2[3] = -18'sd6385;
    coefficient_rom_2[4] = 18'd15217;
    coefficient_rom_2[5] = 18'd6095;
    coefficient_rom_2[6] = -18'sd9002;
    coefficient_rom_2[7] = -18'sd5358;
    coefficient_rom_2[8] = 18'd5371;
    coefficient_rom_2[9] = 18'd4450;
    coefficient_rom_2[10] = -18'sd3081;
    coefficient_rom_2[11] = -18'sd3508;
    coefficient_rom_2[12] = 18'd1625;
    coefficient_rom_2[13] = 18'd2621;
    coefficient_rom_2[14] = -18'sd733;
    coefficient_rom_2[15] = -18'sd1850;
    coefficient_rom_2[16] = 18'd229;
    coefficient_rom_2[17] = 18'd1226;
    coefficient_rom_2[18] = 18'd20;
    coefficient_rom_2[19] = -18'sd757;
    coefficient_rom_2[20] = -18'sd112;
    coefficient_rom_2[21] = 18'd430;
    coefficient_rom_2[22] = 18'd119;
    coefficient_rom_2[23] = -18'sd221;
    coefficient_rom_2[24] = -18'sd90;
    coefficient_rom_2[25] = 18'd100;
    coefficient_rom_2[26] = 18'd54;
    coefficient_rom_2[27] = -18'sd37;
    coefficient_rom_2[28] = -18'sd26;
    coefficient_rom_2[29] = 18'd11;
    coefficient_rom_2[30] = 18'd8;
    coefficient_rom_2[31] = 18'd0;
  end

  wire chain0_dsp0_accumulate_next = clock_in_phase != 5'd0;
  wire running = ($signed(trigger - written) < 7'sd0) | chain0_dsp0_accumulate_next;
  wire phase_done = running & (clock_in_phase == 5'd31);
  wire [6:0] age_sum = {1'b0, age} + 7'd2;
  wire signed [17:0] sample = sample_cleared ? 18'd0 : sample_read; // s18.16
  wire signed [17:0] sample_2 = sample_cleared ? 18'd0 : sample_read_2; // s18.16
  wire signed [17:0] sample_3 = sample_cleared ? 18'd0 : sample_read_3; // s18.16
  wire signed [17:0] sample_4 = sample_cleared ? 18'd0 : sample_read_4; // s18.16
  wire [4:0] history32_read_address = ring32_address + 5'd1;
  wire ring32_address_equal = ring32_address == 5'd31;
  wire signed [17:0] history32 = history32_cleared ? 18'd0 : history32_read; // s18.16
  wire signed [17:0] history32_2 = history32_cleared ? 18'd0 : history32_read_2; // s18.16
  wire [5:0] age_next = age_sum[6] ? 6'd63 : age_sum[5:0];

  always @(posedge clk) begin
    if (in_valid) sample_ram[written[5:0]] <= in_data_re;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_2[written[5:0]] <= history32;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_3[written[5:0]] <= in_data_im;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_4[written[5:0]] <= history32_2;
  end

  always @(posedge clk) begin
    if (in_valid) history32_ram[ring32_address] <= in_data_re;
  end

  always @(posedge clk) begin
    if (in_valid) history32_ram_2[ring32_address] <= in_data_im;
  end

  always @(posedge clk) begin
    if (rst) begin
      written <= 7'd0;
      ring32_address <= 5'd0;
      ring32_filled <= 1'b0;
    end else if (in_valid) begin
      written <= written + 7'd1;
      ring32_address <= ring32_address + 5'd1;
      ring32_filled <= ring32_filled | ring32_address_equal;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      clock_in_phase <= 5'd0;
    end else if (running) begin
      clock_in_phase <= clock_in_phase + 5'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      trigger <= 7'd0;
      age <= 6'd0;
    end else if (phase_done) begin
      trigger <= trigger + 7'd2;
      age <= age_next;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      phase_done_d1 <= 1'b0;
      phase_done_d2 <= 1'b0;
      phase_done_d3 <= 1'b0;
      done <= 1'b0;
      done_d1 <= 1'b0;
      done_d2 <= 1'b0;
      done_d3 <= 1'b0;
      done_d4 <= 1'b0;
    end else begin
      phase_done_d1 <= phase_done;
      phase_done_d2 <= phase_done_d1;
      phase_done_d3 <= phase_done_d2;
      done <= phase_done_d3;
      done_d1 <= done;
      done_d2 <= done_d1;
      done_d3 <= done_d2;
      done_d4 <= done_d3;
    end
  end

  always @(posedge clk) begin
    chain0_dsp0_accumulate_pre3 <= chain0_dsp0_accumulate_next;
    chain0_dsp0_accumulate_pre2 <= chain0_dsp0_accumulate_pre3;
    chain0_dsp0_accumulate_pre1 <= chain0_dsp0_accumulate_pre2;
    chain0_dsp0_accumulate <= chain0_dsp0_accumulate_pre1;
    clock_in_phase_d1 <= clock_in_phase;
    clock_in_phase_d2 <= clock_in_phase_d1;
    age_d1 <= age;
    age_d2 <= age_d1;
    trigger_d1 <= trigger;
    trigger_d2 <= trigger_d1;
    sample_read_address <= trigger_d2[5:0] - {1'b0, clock_in_phase_d2};
    sample_cleared_clear <= age_d2 < {1'b0, clock_in_phase_d2};
    sample_read <= sample_ram[sample_read_address];
    sample_read_2 <= sample_ram_2[sample_read_address];
    clock_in_phase_d3 <= clock_in_phase_d2;
    coefficient <= coefficient_rom[clock_in_phase_d3];
    coefficient_2 <= coefficient_rom_2[clock_in_phase_d3];
    sample_read_3 <= sample_ram_3[sample_read_address];
    sample_read_4 <= sample_ram_4[sample_read_address];
  end

  always @(posedge clk) begin
    if (sample_cleared_clear) begin
      sample_cleared <= 1'b1;
    end else begin
      sample_cleared <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (in_valid) begin
      history32_read <= history32_ram[history32_read_address];
      history32_read_2 <= history32_ram_2[history32_read_address];
    end
  end

  always @(posedge clk) begin
    if (rst | ~(ring32_filled | ring32_address_equal)) begin
      history32_cleared <= 1'b1;
    end else if (in_valid) begin
      history32_cleared <= 1'b0;
    end
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_mac #(
    .operation_mode           ("m18x18_sumof2"),
    .input_pipeline_clock     ("0"),
    .second_pipeline_clock    ("0"),
    .output_clock             ("0"),
    .ax_width                 (18),
    .signed_max               ("true"),
    .ax_clock                 ("0"),
    .ay_scan_in_width         (18),
    .signed_may               ("true"),
    .ay_scan_in_clock         ("0"),
    .bx_width                 (18),
    .signed_mbx               ("true"),
    .bx_clock                 ("0"),
    .by_width                 (18),
    .signed_mby               ("true"),
    .by_clock                 ("0"),
    .accumulate_clock         ("0"),
    .accum_pipeline_clock     ("0"),
    .accum_2nd_pipeline_clock ("0"),
    .result_a_width           (37)
  ) chain0_dsp0 (
    .clk        ({1'b0, 1'b0, clk}),
    .ena        ({1'b1, 1'b1, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .ax         (coefficient),
    .ay         (sample),
    .bx         (coefficient_2),
    .by         (sample_2),
    .accumulate (chain0_dsp0_accumulate),
    .resulta    (chain0_sum)
  );

  fourteennm_mac #(
    .operation_mode           ("m18x18_sumof2"),
    .input_pipeline_clock     ("0"),
    .second_pipeline_clock    ("0"),
    .output_clock             ("0"),
    .ax_width                 (18),
    .signed_max               ("true"),
    .ax_clock                 ("0"),
    .ay_scan_in_width         (18),
    .signed_may               ("true"),
    .ay_scan_in_clock         ("0"),
    .bx_width                 (18),
    .signed_mbx               ("true"),
    .bx_clock                 ("0"),
    .by_width                 (18),
    .signed_mby               ("true"),
    .by_clock                 ("0"),
    .accumulate_clock         ("0"),
    .accum_pipeline_clock     ("0"),
    .accum_2nd_pipeline_clock ("0"),
    .result_a_width           (37)
  ) chain1_dsp0 (
    .clk        ({1'b0, 1'b0, clk}),
    .ena        ({1'b1, 1'b1, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .ax         (coefficient),
    .ay         (sample_3),
    .bx         (coefficient_2),
    .by         (sample_4),
    .accumulate (chain0_dsp0_accumulate),
    .resulta    (chain1_sum)
  );
  // verilator lint_on PINMISSING

  assign out_valid = done_d4;
  assign out_data_re = chain0_sum;
  assign out_data_im = chain1_sum;

  // Bits that nothing needs.
  wire unused = &{1'b0, trigger_d2[6]};
endmodule

// Stage "trim", from downconverter.ts:27: to s18.16, halfEven, saturate
// Latency: 2 clocks
module downconverter_trim_4 (
  input  wire               clk,         // clock
  input  wire               rst,         // reset, active high
  input  wire               in_valid,    // u1
  input  wire signed [36:0] in_data_re,  // s37.34
  input  wire signed [36:0] in_data_im,  // s37.34
  output wire               out_valid,   // u1
  output wire signed [17:0] out_data_re, // s18.16
  output wire signed [17:0] out_data_im  // s18.16
);
  reg signed [19:0] rounded;     // s20.16
  reg signed [19:0] rounded_2;   // s20.16
  reg               in_valid_d1;
  reg signed [17:0] limited;     // s18.16
  reg signed [17:0] limited_2;   // s18.16
  reg               in_valid_d2;

  wire [17:0] in_data_re_choice = in_data_re[18] ? 18'd131072 : 18'd131071;
  wire signed [37:0] in_data_re_sum = {in_data_re[36], in_data_re} // s38.34
      + {20'b0, in_data_re_choice};
  wire [17:0] in_data_im_choice = in_data_im[18] ? 18'd131072 : 18'd131071;
  wire signed [37:0] in_data_im_sum = {in_data_im[36], in_data_im} // s38.34
      + {20'b0, in_data_im_choice};
  wire signed [17:0] rounded_choice = ($signed(rounded[19:17]) < -3'sd1) ? 18'sh20000 // s18.16
      : rounded[17:0];
  wire signed [17:0] rounded_choice_2 = ($signed(rounded_2[19:17]) < -3'sd1) ? 18'sh20000 // s18.16
      : rounded_2[17:0];
  wire signed [17:0] limited_next = (3'sd0 < $signed(rounded[19:17])) ? 18'd131071 // s18.16
      : rounded_choice;
  wire signed [17:0] limited_next_2 = (3'sd0 < $signed(rounded_2[19:17])) ? 18'd131071 // s18.16
      : rounded_choice_2;

  always @(posedge clk) begin
    rounded <= in_data_re_sum[37:18];
    rounded_2 <= in_data_im_sum[37:18];
    limited <= limited_next;
    limited_2 <= limited_next_2;
  end

  always @(posedge clk) begin
    if (rst) begin
      in_valid_d1 <= 1'b0;
      in_valid_d2 <= 1'b0;
    end else begin
      in_valid_d1 <= in_valid;
      in_valid_d2 <= in_valid_d1;
    end
  end

  assign out_valid = in_valid_d2;
  assign out_data_re = limited;
  assign out_data_im = limited_2;

  // Bits that nothing needs.
  wire unused = &{1'b0, in_data_re_sum[17:0], in_data_im_sum[17:0]};
endmodule

// verilator lint_on DECLFILENAME

// Module "downconverter", from downconverter.ts:29
module downconverter (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [13:0] in_data,   // s14.13
  output wire               in_ready,  // u1
  output wire               out_valid, // u1
  output wire [35:0]        out_data   // u36
);
  wire               tuner_out_valid;
  wire signed [30:0] tuner_out_data_re;   // s31.29
  wire signed [30:0] tuner_out_data_im;   // s31.29
  wire               trim_out_valid;
  wire signed [17:0] trim_out_data_re;    // s18.16
  wire signed [17:0] trim_out_data_im;    // s18.16
  wire               coarse_out_valid;
  wire signed [29:0] coarse_out_data_re;  // s30.16
  wire signed [29:0] coarse_out_data_im;  // s30.16
  wire               unity_out_valid;
  wire signed [29:0] unity_out_data_re;   // s30.28
  wire signed [29:0] unity_out_data_im;   // s30.28
  wire               trim_2_out_valid;
  wire signed [17:0] trim_2_out_data_re;  // s18.16
  wire signed [17:0] trim_2_out_data_im;  // s18.16
  wire               halving_out_valid;
  wire signed [35:0] halving_out_data_re; // s36.33
  wire signed [35:0] halving_out_data_im; // s36.33
  wire               trim_3_out_valid;
  wire signed [17:0] trim_3_out_data_re;  // s18.16
  wire signed [17:0] trim_3_out_data_im;  // s18.16
  wire               channel_out_valid;
  wire signed [36:0] channel_out_data_re; // s37.34
  wire signed [36:0] channel_out_data_im; // s37.34
  wire               trim_4_out_valid;
  wire signed [17:0] trim_4_out_data_re;  // s18.16
  wire signed [17:0] trim_4_out_data_im;  // s18.16

  // From downconverter.ts:15
  downconverter_tuner u_tuner (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (in_valid),
    .in_data     (in_data),
    .out_valid   (tuner_out_valid),
    .out_data_re (tuner_out_data_re),
    .out_data_im (tuner_out_data_im)
  );

  // From downconverter.ts:27
  downconverter_trim u_trim (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (tuner_out_valid),
    .in_data_re  (tuner_out_data_re),
    .in_data_im  (tuner_out_data_im),
    .out_valid   (trim_out_valid),
    .out_data_re (trim_out_data_re),
    .out_data_im (trim_out_data_im)
  );

  // From downconverter.ts:16
  downconverter_coarse u_coarse (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (trim_out_valid),
    .in_data_re  (trim_out_data_re),
    .in_data_im  (trim_out_data_im),
    .out_valid   (coarse_out_valid),
    .out_data_re (coarse_out_data_re),
    .out_data_im (coarse_out_data_im)
  );

  // From downconverter.ts:17
  downconverter_unity u_unity (
    .in_valid    (coarse_out_valid),
    .in_data_re  (coarse_out_data_re),
    .in_data_im  (coarse_out_data_im),
    .out_valid   (unity_out_valid),
    .out_data_re (unity_out_data_re),
    .out_data_im (unity_out_data_im)
  );

  // From downconverter.ts:27
  downconverter_trim_2 u_trim_2 (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (unity_out_valid),
    .in_data_re  (unity_out_data_re),
    .in_data_im  (unity_out_data_im),
    .out_valid   (trim_2_out_valid),
    .out_data_re (trim_2_out_data_re),
    .out_data_im (trim_2_out_data_im)
  );

  // From downconverter.ts:18
  downconverter_halving u_halving (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (trim_2_out_valid),
    .in_data_re  (trim_2_out_data_re),
    .in_data_im  (trim_2_out_data_im),
    .out_valid   (halving_out_valid),
    .out_data_re (halving_out_data_re),
    .out_data_im (halving_out_data_im)
  );

  // From downconverter.ts:27
  downconverter_trim_3 u_trim_3 (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (halving_out_valid),
    .in_data_re  (halving_out_data_re),
    .in_data_im  (halving_out_data_im),
    .out_valid   (trim_3_out_valid),
    .out_data_re (trim_3_out_data_re),
    .out_data_im (trim_3_out_data_im)
  );

  // From downconverter.ts:23
  downconverter_channel u_channel (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (trim_3_out_valid),
    .in_data_re  (trim_3_out_data_re),
    .in_data_im  (trim_3_out_data_im),
    .out_valid   (channel_out_valid),
    .out_data_re (channel_out_data_re),
    .out_data_im (channel_out_data_im)
  );

  // From downconverter.ts:27
  downconverter_trim_4 u_trim_4 (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (channel_out_valid),
    .in_data_re  (channel_out_data_re),
    .in_data_im  (channel_out_data_im),
    .out_valid   (trim_4_out_valid),
    .out_data_re (trim_4_out_data_re),
    .out_data_im (trim_4_out_data_im)
  );

  assign in_ready = ~rst;
  assign out_valid = trim_4_out_valid;
  assign out_data = {trim_4_out_data_im, trim_4_out_data_re};
endmodule
