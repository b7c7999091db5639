#!/bin/sh
# Makes the GRIB samples with ecCodes, an encoder that owes nothing to the decoder under test.
# The nodes are 1 degree apart, from 2 W and 12 N eastwards and southwards.
set -e
templates=$(codes_info -s | cut -d: -f1)

# File, edition, packing, columns, rows.
make() {
  for hour in 0 6; do
    for field in "165 lon+10+$hour" "166 lat" "151 100050+lon-4*lat"; do
      values=$(awk "BEGIN { for (lat = 12; lat > 12 - $5; lat--)
        for (lon = -2; lon < $4 - 2; lon++) print ${field#* } }" | paste -sd,)
      echo "set dataDate=20220916; set dataTime=0; set step=$hour; set paramId=${field% *};
        set Ni=$4; set Nj=$5; set iDirectionIncrementInDegrees=1; set jDirectionIncrementInDegrees=1;
        set latitudeOfFirstGridPointInDegrees=12; set latitudeOfLastGridPointInDegrees=$((13 - $5));
        set longitudeOfFirstGridPointInDegrees=-2; set longitudeOfLastGridPointInDegrees=$(($4 - 3));
        set bitsPerValue=12; set values={$values}; set packingType=\"$3\"; write;" |
        grib_filter -o message.tmp - "$templates/regular_ll_sfc_grib$2.tmpl"
      cat message.tmp
    done
  done >"$1"
  rm message.tmp
}

make simple.grib1 1 grid_simple 4 3
make simple.grib2 2 grid_simple 4 3
make jpeg.grib2 2 grid_jpeg 32 32
make tiny-jpeg.grib2 2 grid_jpeg 4 3
make ccsds.grib2 2 grid_ccsds 4 3
