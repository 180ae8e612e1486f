import { describe, expect, test } from "vitest";
import { ConfigInterpreter } from "./index";

const DP5 = {
  model: "dp5",
  firmware: "6.10.04",
  fpga: "7.07",
  hardware: { supplyBoard: true, hvPolarity: "negative", preampSupplyV: 5, boardRevision: "D0" },
};

function device(overrides = {}, text = "CLCK=80;TPEA=4;GAIN=20;") {
  const interpreter = new ConfigInterpreter({ ...DP5, ...overrides });
  expect(interpreter.execute(text).ack).toEqual({ code: "ok" });
  return interpreter;
}

describe("a packet", () => {
  test("takes the guide's example of §4.1.22, units and all", () => {
    const dp5 = device({}, "RESC=YES;CLCK=AUTO;TPEA=10US;TFLA=0US;CUSP=50%;RESL=3000US;THSL=1.00%;THFA=40;");
    expect(dp5.readback("RESC;CLCK;TPEA;TFLA;CUSP;RESL;TPFA;THFA;").text).toBe(
      "RESC=?;CLCK=20;TPEA=10.000;TFLA=0.000;CUSP=50;RESL=3000;TPFA=400;THFA=40.00;",
    );
  });

  test.each([
    ["mcac=512;", "unrecognizedCommand"],
    [" MCAC=512;", "unrecognizedCommand"],
    ["\r\n", "unrecognizedCommand"],
    ["VOLU=ON;", "unrecognizedCommand"],
    ["CUSE=10;", "unrecognizedCommand"],
    ["AINP=pos;", "badParameter"],
    ["TPEA=4 US;", "badParameter"],
    ["TPEA =4;", "badParameter"],
    ["TPEA=;", "badParameter"],
    ["TPEA=4,5;", "badParameter"],
    ["TPEA=4.000000000;", "badParameter"],
    ["TPEA=25.7;", "badParameter"],
    ["HVSE=110;", "badParameter"],
    ["PAPS=8.5;", "badParameter"],
    ["AUO1=PI;", "badParameter"],
    ["AUO1=2;", "badParameter"],
    ["RTDS=0;", "badParameter"],
    ["SCAL=5;", "badParameter"],
  ])("%j is refused as %s", (text, code) => {
    expect(device().execute(text).ack).toEqual({ code, command: text });
  });

  test("of 513 bytes changes nothing", () => {
    const dp5 = device();
    expect(dp5.execute(`${"MCAC=512;".repeat(56)}MCAC=256;`)).toEqual({
      ack: { code: "lengthError" },
      applied: [],
    });
    expect(dp5.execute(`${"MCAC=512;".repeat(56)}SCOG=16;`).ack.code).toBe("ok");
  });

  test("names its last bad command, and applies the good ones", () => {
    const dp5 = device();
    expect(dp5.execute("XXXX=1;MCAC=512;TECS=300;AINP=PO;")).toEqual({
      ack: { code: "badParameter", command: "TECS=300;" },
      applied: ["channels", "inputPolarity"],
    });
    expect(dp5.settings).toMatchObject({
      channels: 512,
      inputPolarity: "positive",
      coolerTemperatureK: "off",
    });
  });

  test.each(["HVSE=-100;", "TECS=220;", "PAPS=ON;"])("%s needs a PC5", (command) => {
    const bare = device({ hardware: { supplyBoard: false } });
    expect(bare.execute(command).ack).toEqual({ code: "noSupplyBoard", command });
  });
});

describe("a bad parameter", () => {
  test.each([
    ["MCAC=512;", "MCAC=500;", "badParameter", "MCAC=1024;"],
    ["AUO1=SCA8;", "AUO1=SC;", "badParameter", "AUO1=ICR;"],
    ["DACF=50;", "DACF=500;", "badParameter", "DACF=0;"],
    ["RTDS=500;", "RTDS=4000;", "badParameter", "RTDS=0.0;"],
    ["RTDT=10;", "RTDT=-1;", "badParameter", "RTDT=0.00;"],
    ["PURE=ON;", "PURE=30;", "badParameter", "PURE=25.550;"],
    ["TECS=220;", "TECS=300;", "badParameter", "TECS=220;"],
    ["PREC=5;", "PREC=MANY;", "ok", "PREC=OFF;"],
    ["PREC=5;", "PREC=4294967303;", "ok", "PREC=7;"],
    ["CUSP=50;", "CUSP=NONE;", "ok", "CUSP=0;"],
    ["RESL=50;", "RESL=LONG;", "ok", "RESL=1;"],
  ])("after %s, %s gives %s and leaves %s", (good, bad, code, left) => {
    const dp5 = device({}, `CLCK=80;TPEA=4;${good}`);
    expect(dp5.execute(bad).ack.code).toBe(code);
    expect(dp5.readback(left).text).toBe(left);
  });
});

describe("order", () => {
  test("a limit is that of the moment", () => {
    expect(device().execute("TPEA=32;CLCK=20;").ack.command).toBe("TPEA=32;");
    expect(device().execute("CLCK=20;TPEA=32;").ack.code).toBe("ok");
    expect(device().execute("RESC=Y;GAIN=20;TPEA=4;").ack.command).toBe("GAIN=20;");
  });

  test("an automatic clock follows each peaking time", () => {
    const dp5 = device({}, "CLCK=AUTO;TPEA=4.9;");
    expect(dp5.clockMhz).toBe(80);
    expect(dp5.execute("TPEA=51.2;").ack.code).toBe("ok");
    expect(dp5.clockMhz).toBe(20);
  });

  test("a peaking time shifts the gain, unseen in the readback, until the gain is sent again", () => {
    const dp5 = device();
    dp5.execute("TPEA=8;");
    expect(dp5.totalGain).toBeGreaterThan(21);
    expect(dp5.settings.gain).toBeCloseTo(20, 2);
    expect(dp5.stale).toContain("gain");
    dp5.execute("GAIN=20;");
    expect(dp5.totalGain).toBeCloseTo(20, 2);
    expect(dp5.stale).not.toContain("gain");
  });

  test("RTDE brings back the standard window", () => {
    expect(device({}, "TPEA=4;RTDD=60;RTDE=ON;RTDW=9;").readback("RTDD;RTDW;").text).toBe("RTDD=???;RTDW=9;");
  });

  test("SCAI selects an SCA and turns its output to high, but not in a readback", () => {
    const dp5 = device({}, "SCAI=2;SCAL=100;SCAH=200;SCAO=LO;SCAI=3;SCAI=9;SCAO=HI;");
    expect(dp5.readback("SCAI=1;SCAO;SCAI=2;SCAL;SCAH;SCAO;SCAI=3;SCAO;").text).toBe(
      "SCAI=1;SCAO=OFF;SCAI=2;SCAL=100;SCAH=200;SCAO=LOW;SCAI=3;SCAO=HIGH;",
    );
    expect(dp5.readback("SCAI;SCAL;").ack).toEqual({ code: "badParameter", command: "SCAL;" });
  });

  test("a reset turns the supplies off and keeps BOOT", () => {
    const dp5 = device({}, "BOOT=ON;HVSE=-110;TECS=220;PAPS=5;MCAC=256;");
    expect(dp5.execute("RESC=NO;").applied).toEqual([]);
    expect(dp5.execute("RESC=Y;").applied).toEqual(["reset"]);
    expect(dp5.readback("BOOT;HVSE;TECS;PAPS;MCAC;TPEA;").text).toBe(
      "BOOT=ON;HVSE=OFF;TECS=OFF;PAPS=OFF;MCAC=1024;TPEA=???;",
    );
  });
});

describe("a readback", () => {
  test("spells values as real devices do", () => {
    const dp5 = device({}, "CLCK=80;TPEA=4US;GAIN=16;SCOE=FALLING;GPED=RISING;THFA=9.94;PRET=100;MCST=0;");
    expect(dp5.readback("GAIN=16;GAIA;SCOE;GPED;THFA;PRET;MCST;CON1;ABCD;").text).toBe(
      "GAIN=15.999;GAIA=13;SCOE=FA;GPED=RI;THFA=9.93;PRET=100.0;MCST=0.01;CON1=??;ABCD=??;",
    );
  });

  test("keeps the last digit of the longest presets", () => {
    expect(device({}, "PRER=4225646.52;").readback("PRER;").text).toBe("PRER=4225646.52;");
  });

  test("is cut off at 512 bytes", () => {
    expect(device().readback("DACO;".repeat(100)).text).toHaveLength(512);
  });
});

test("a snapshot brings back what was commanded, and not what autoset found", () => {
  const dp5 = device({}, "CLCK=AUTO;TPEA=4;THFA=10;SCAI=1;SCAL=7;");
  dp5.autoset({ fastThreshold: 23.58 });
  expect(dp5.readback("THFA;").text).toBe("THFA=23.56;");
  const flash = dp5.snapshot();
  dp5.execute("CLCK=80;SCAI=1;SCAL=9;");
  expect(dp5.settings.fastThreshold).toBe(10);
  dp5.restore(flash);
  dp5.execute("TPEA=40;");
  expect(dp5.readback("THFA;CLCK;SCAI=1;SCAL;").text).toBe("THFA=10.00;CLCK=20;SCAI=1;SCAL=7;");
});

test("an input offset that was found reads back as a number", () => {
  const dp5 = device({}, "INOF=AUTO;");
  expect(dp5.settings.inputOffsetMv).toBe("auto");
  dp5.autoset({ inputOffsetMv: 871.6 });
  expect(dp5.readback("INOF;").text).toBe("INOF=872;");
});
